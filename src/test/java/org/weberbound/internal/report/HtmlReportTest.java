package org.weberbound.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Site;
import org.weberbound.internal.output.InputDetails;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.SamplePlans;

class HtmlReportTest {
  @Test
  void statesTheProofInWordsWithoutScripts() {
    assertThat(words(SamplePlans.plane()))
        .contains(
            "3 facilities for 3 customers",
            "No other plan can save more than 0.000000213%",
            "proven to cost at least 46.99999.",
            "reached its time limit",
            "1 customer is split",
            "Half of the demand is served within 5, and 90% within 10.",
            "100% of 5");
    assertThat(page(SamplePlans.plane())).doesNotContain("<!-- slot", "Natural Earth", "GeoNames");
  }

  @Test
  void showsThePlannersModel() {
    assertThat(words(SamplePlans.planned()))
        .contains(
            "2 facilities for 3 customers",
            "Total cost 215.5 outbound + inbound + fixed + handling",
            "Inbound from suppliers to facilities 54.5 25.3%",
            "Demand within 10 at least 80% ✓ 87.5%",
            "on candidate yard",
            "Total 2 sites 8 57% of 14 3 8.25 20 215.5",
            "Closed: old",
            "1 more facility was allowed, but not opened.",
            "new 45 12.5 100 0 157.5 39.38 kept 8 42 0 8 58 14.5 Total 53 54.5 100 8 215.5",
            "mill 0.25 2 6 75% 11 16.5",
            "times a rate of 0.5 times its customer’s rate.",
            "in proportion to their shares",
            "times 2 to stand for the roads",
            "Each customer is served by a single one.")
        .doesNotContain("spare", "includes nothing for the sites", "may stand anywhere");
    assertThat(page(SamplePlans.planned())).doesNotContain("<script>document");
  }

  @Test
  void speaksInMilesThroughout() {
    assertThat(words(SamplePlans.inMiles()))
        .contains("Mean distance 207 mi", "distance in mi", "=1+1 1 1 1 100% 311 mi")
        .containsPattern("\\d+ mi [NESW]+ of")
        .doesNotContain(" km");
  }

  @Test
  void theTotalsCountASplitCustomerOnce() {
    assertThat(words(SamplePlans.plane())).contains("Total 3 sites 8 2 1 split 5.12 10 47");
  }

  @ParameterizedTest
  @CsvSource({
    "96, No other plan can save more than 4% of",
    "88, This plan is not yet proven close to the best: another might cost up to 12% less.",
    "19, Little is proven yet",
    "0, nothing is proven about it yet"
  })
  void theHeadlineClaimsLessAsTheGapWidens(double bound, String headline) {
    PlanFigures sample = SamplePlans.plane();
    Result result =
        SamplePlans.result(100, bound, sample.result().sites(), sample.result().shipments());

    assertThat(words(new PlanFigures(sample.problem(), result))).contains(headline);
  }

  @Test
  void sitesWithoutNamesOfTheirOwnGetThoseOfTowns() {
    Problem problem =
        Problem.onGlobe()
            .customer("c1", Location.latLon(0, 0), 0)
            .facilities(5, 1)
            .facility(Facility.of("Hub", 1))
            .build();
    List<Site> sites =
        List.of(
            new Site("f1", Location.latLon(51.315, 9.495), 0, 0),
            new Site("f2", Location.latLon(-22.7, 133.88), 0, 0),
            new Site("f3", Location.latLon(-23.9, 133.88), 0, 0),
            new Site("f4", Location.latLon(-40, -130), 0, 0),
            new Site("f5", Location.latLon(-23.5, 133.88), 0, 0),
            new Site("Hub", Location.latLon(36.332, -94.119), 0, 0));

    assertThat(words(new PlanFigures(problem, SamplePlans.result(0, 0, sites, List.of()))))
        .contains(
            "Kassel, Germany in town f1 at 51.3150, 9.4950",
            "111 km N of Alice Springs, Australia f2 at",
            "Alice Springs, Australia (f3) 22 km S of town",
            "Alice Springs, Australia (f5) 22 km N of town",
            "f4 -40.0000, -130.0000",
            "Hub in Rogers, AR",
            "GeoNames")
        .doesNotContain("c1");
  }

  @Test
  void showsWhatTheInputSaidAsText() {
    PlanFigures sample = SamplePlans.plane();
    InputDetails details =
        new InputDetails(
            List.of("Acme", SamplePlans.MARKUP, ""),
            List.of("Springfield", "", ""),
            List.of("2 rows of <b>.csv were skipped."));
    PlanFigures plan = new PlanFigures(sample.problem(), sample.result(), details);

    assertThat(words(plan))
        .contains("west near Springfield", "2 rows of &lt;b&gt;.csv", "times its link’s rate");
    assertThat(page(plan)).contains("\"Acme\"").doesNotContain("<script>document");
  }

  @Test
  void keepsNamesAsTextAndCarriesItsLicences() {
    assertThat(page(SamplePlans.pacific()))
        .contains("&lt;b&gt;Pacific&lt;/b&gt; $1", "Natural Earth", "Mike Bostock", "world-atlas")
        .doesNotContain("<b>", "<script>document", "<!--")
        .doesNotContainPattern("(src|href)=\"(?!data:)");
  }

  private static String page(PlanFigures plan) {
    return HtmlReport.of(plan, null, null);
  }

  private static String words(PlanFigures plan) {
    String page = page(plan);
    return page.substring(page.indexOf("<body"), page.indexOf("<script"))
        .replaceAll("(<[^>]*>|\\s)+", " ");
  }
}
