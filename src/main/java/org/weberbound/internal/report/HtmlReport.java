package org.weberbound.internal.report;

import static java.util.Map.entry;
import static org.weberbound.internal.report.Html.element;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.sweep.SweepResult;

/**
 * The report: one page that needs nothing else. Its words and tables are plain HTML, so that they
 * show in a mail preview too; scripts add the map and the charts.
 */
public final class HtmlReport {
  private HtmlReport() {}

  /** Returns the page for a plan, led by a comparison of counts if it comes from a sweep. */
  public static String of(PlanFigures plan, @Nullable SweepResult sweep) {
    Summary summary = new Summary(plan);
    String name = plan.problem().name();
    boolean geographic = plan.problem().isGeographic();
    String library = Assets.library();
    String script = Assets.script();
    Html head =
        Html.join(
            policy(library, script),
            element("title", name.isEmpty() ? summary.title() : name + ": " + summary.title()),
            element("style", Html.trusted(Assets.style())));
    Html scripts =
        Html.join(
            data("plan-data", PageData.of(plan, sweep)),
            geographic ? data("basemap-data", Assets.read("basemap.json")) : Html.NOTHING,
            element("script", Html.trusted(library)),
            element("script", Html.trusted(script)));
    Map<String, Html> slots =
        Map.ofEntries(
            entry("head", head),
            entry("name", Html.text(name.isEmpty() ? "Facility plan" : name)),
            entry("title", Html.text(summary.title())),
            entry("sweep", sweep == null ? Html.NOTHING : SweepSection.of(sweep)),
            entry("verdict", summary.verdict()),
            entry("figures", summary.keyFigures()),
            entry("facilities", new FacilityTable(plan).rows()),
            entry("reach", Html.text(summary.reach())),
            entry("search", Html.text(summary.search())),
            entry("credit", Html.text(geographic ? "Outlines made with Natural Earth." : "")),
            entry("scripts", scripts));
    return Template.fill("page.html", slots).toString();
  }

  /** In JSON a "<" occurs only within strings, where its escape cannot end the element. */
  private static Html data(String id, String json) {
    Html inert = Html.trusted(json.replace("<", "\\u003c"));
    return element("script", inert, "type", "application/json", "id", id);
  }

  /** Has the browser refuse any other script, and every request to the network. */
  private static Html policy(String library, String script) {
    String rules =
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src %s %s"
            .formatted(hash(library), hash(script));
    return Html.trusted("<meta http-equiv=\"Content-Security-Policy\" content=\"" + rules + "\">");
  }

  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
