package org.weberbound.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Site;
import org.weberbound.internal.compare.CurrentPlan;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.output.InputDetails;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SamplePlans;
import org.weberbound.internal.sweep.NestedProblems;
import org.weberbound.internal.sweep.SweepResult;
import org.weberbound.internal.sweep.SweepRun;

class ReportBrowserTest {
  private static final String ENTER = Character.toString(0xE007);
  private static final String TOOLTIP =
      "document.querySelector('#tooltip:not([hidden])')?.innerText";
  private static final String SCALE = "document.getElementById('scale-bar').textContent";

  @TempDir Path folder;

  @Test
  void drawsAndAnswersThePointer() throws Exception {
    PlanFigures plan = SamplePlans.pacific();
    SweepResult sweep =
        new SweepRun(
                (problem, options) -> plan.result(),
                new NestedProblems(plan.problem()),
                Options.defaults(),
                SweepRun.Listener.NONE)
            .run(List.of(2), OptionalDouble.of(100));
    Path page = Files.writeString(folder.resolve("report.html"), HtmlReport.of(plan, null, sweep));

    try (Browser browser = new Browser(folder)) {
      browser.start();
      browser.open(page);
      assertThat(browser.evaluate("document.title").asString()).startsWith("<b>Pacific</b>");
      checkPictures(browser);
      checkPointer(browser);
      checkTable(browser);
      checkSouthPole(browser);
      checkComparison(browser);
      checkBins(browser);
      checkPlannersModel(browser);
      assertThat(browser.complaints()).isEmpty();
    }
  }

  private static void checkPictures(Browser browser) throws Exception {
    assertThat(pixels(browser, "ground", 0xDDE9F2)).as("sea").isGreaterThan(0.9);
    assertThat(pixels(browser, "ground", 0xFBFAF7)).as("the atolls of Kiribati").isPositive();
    assertThat(pixels(browser, "plan", 0x2F7ED8)).as("the first facility").isPositive();
    assertThat(pixels(browser, "plan", 0xF08C1A)).as("the second facility").isPositive();
    assertThat(browser.evaluate("document.querySelectorAll('.chart svg').length").asInt())
        .isEqualTo(3);
    assertThat(browser.evaluate("document.querySelector('.map-card .legend').innerText").asString())
        .contains("Fixed facility", "Split between")
        .doesNotContain("No demand");
  }

  /** The split customer stands on the antimeridian, midway between the other two. */
  private static void checkPointer(Browser browser) throws Exception {
    browser.hover("#map");
    assertThat(browser.evaluate(TOOLTIP).asString())
        .contains(SamplePlans.MARKUP, "50% from =1+1, 334 km", "50% from depot, 445 km");

    assertThat(browser.evaluate(SCALE).asString()).isEqualTo("200 km");
    browser.turnWheel("#map", -500);
    browser.awaitTrue(SCALE + " !== '200 km'");
    assertThat(Integer.parseInt(browser.evaluate(SCALE).asString().replace(" km", "")))
        .isLessThan(200);

    browser.type("#find input", "sao tome" + ENTER);
    browser.hover("#map");
    assertThat(browser.evaluate(TOOLTIP).asString()).contains("São Tomé", "Demand 2");
  }

  private static void checkTable(Browser browser) throws Exception {
    browser.click("#zoom-fit");
    browser.awaitTrue(SCALE + " === '200 km'");
    double before = pixels(browser, "plan", 0x2F7ED8);
    browser.click("#facilities th:nth-child(2) button");
    browser.click("#facilities tbody tr");

    assertThat(
            browser
                .evaluate("document.querySelector('#facilities .selected').innerText")
                .asString())
        .as("the smaller load comes first")
        .contains("depot", "fixed");
    assertThat(pixels(browser, "plan", 0x2F7ED8)).as("the other is dimmed").isLessThan(before);
  }

  /** Today one depot at a serves both customers; the plan moves it west, and b goes mostly east. */
  private void checkComparison(Browser browser) throws Exception {
    PlanFigures sample = SamplePlans.plane();
    InputDetails details =
        new InputDetails(List.of("Acme", "Bolt", ""), List.of("Ashby", "Bury", ""), List.of());
    PlanFigures plan = new PlanFigures(sample.problem(), sample.result(), details);
    Facility depot = Facility.of("west", 99).fixedAt(new Location(3, 4));
    NetworkChange change =
        new NetworkChange(CurrentPlan.ofSites(plan.problem(), List.of(depot)), plan);
    open(browser, "change.html", HtmlReport.of(plan, change, null));

    assertThat(text(browser, "#customers tbody")).contains("Acme", "Ashby", "Bolt", "Bury");
    browser.click("#facilities [data-facility='1']");
    assertThat(text(browser, "#customers tbody")).contains("Bolt").doesNotContain("Acme");

    assertThat(pixels(browser, "plan", 0xF08C1A)).as("east, in the plan").isPositive();
    browser.click("#network [value=today]");
    assertThat(pixels(browser, "plan", 0xF08C1A)).as("east, today").isZero();
    assertThat(text(browser, "#customers output")).isEqualTo("3 customers.");

    // The depot shares more demand with east, but a fixed facility is no move of another.
    browser.click("#only-changing");
    assertThat(text(browser, "#customers tbody")).contains("Bolt").doesNotContain("Acme");
    assertThat(text(browser, "#transfers tbody")).contains("west", "east");
  }

  private void checkPlannersModel(Browser browser) throws Exception {
    open(browser, "miles.html", HtmlReport.of(SamplePlans.inMiles(), null, null));
    assertThat(browser.evaluate(SCALE).asString()).endsWith(" mi");
    assertThat(text(browser, ".map-card .legend")).contains("Supplier", "Closed site", "Candidate");
    assertThat(text(browser, "#customers select")).doesNotContain("old", "f3");

    open(browser, "planned.html", HtmlReport.of(SamplePlans.planned(), null, null));
    assertThat(browser.evaluate("document.getElementById('distance-chart').textContent").asString())
        .contains("80% within 10", "limit 12");
    browser.click("#facility-costs [data-facility='1']");
    assertThat(text(browser, "#facilities .selected")).contains("kept");
  }

  private void checkBins(Browser browser) throws Exception {
    PlanFigures crowd = CrowdedPlans.of(15_000, "倉".repeat(100), 1);
    open(browser, "crowd.html", HtmlReport.of(crowd, null, null));

    assertThat(text(browser, ".map-card .legend")).contains("Neighbouring customers");
    browser.click("#facilities [data-facility='1']");
    assertThat(text(browser, "#customers output")).startsWith("50 of 3,750 customers.");
    assertThat(text(browser, "#customers tbody tr")).startsWith("14997");
  }

  private void open(Browser browser, String name, String page) throws Exception {
    browser.open(Files.writeString(folder.resolve(name), page));
  }

  private static String text(Browser browser, String selector) throws Exception {
    return browser.evaluate("document.querySelector('" + selector + "').innerText").asString();
  }

  private void checkSouthPole(Browser browser) throws Exception {
    Location pole = Location.latLon(-90, 0);
    Problem problem = Problem.onGlobe().customer("station", pole, 0).facilities(1, 1).build();
    List<Site> sites = List.of(new Site("f1", pole, 0, 0));
    PlanFigures plan = new PlanFigures(problem, SamplePlans.result(0, 0, sites, List.of()));

    open(browser, "pole.html", HtmlReport.of(plan, null, null));
    browser.type("#map", "----");
    browser.awaitTrue(SCALE + ".endsWith(',000 km')");

    assertThat(pixels(browser, "ground", 0xDDE9F2)).as("the Southern Ocean").isBetween(0.4, 0.9);
  }

  /** Returns the share of a canvas that has exactly this opaque colour. */
  private static double pixels(Browser browser, String canvas, int rgb) throws Exception {
    String script =
        """
        (() => {
          const source = document.getElementById('%s');
          const copy = new OffscreenCanvas(source.width, source.height).getContext('2d');
          copy.drawImage(source, 0, 0);
          const bytes = new DataView(copy.getImageData(0, 0, source.width, source.height).data.buffer);
          let count = 0;
          for (let k = 0; k < bytes.byteLength; k += 4) {
            count += bytes.getUint32(k) === %s * 256 + 255;
          }
          return 4 * count / bytes.byteLength;
        })()\
        """;
    return browser.evaluate(script.formatted(canvas, rgb)).asDouble();
  }
}
