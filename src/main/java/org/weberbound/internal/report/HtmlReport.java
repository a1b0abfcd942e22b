package org.weberbound.internal.report;

import static java.util.Map.entry;
import static org.weberbound.internal.report.Html.element;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.sweep.SweepResult;

/**
 * The report: one page that needs nothing else. Its words and tables are plain HTML, so that they
 * show in a mail preview too; scripts add the map and the charts.
 */
final class HtmlReport {
  private static final int MAX_TITLE_LENGTH = 300;
  private static final String CREDIT =
      "Outlines made with Natural Earth. Town names from GeoNames (geonames.org), CC BY 4.0.";

  private HtmlReport() {}

  /** Returns the page for a plan, led by its saving or by its sweep if it has one. */
  static String of(PlanFigures plan, @Nullable NetworkChange change, @Nullable SweepResult sweep) {
    PlanSummary summary = new PlanSummary(plan);
    CostSection costs = new CostSection(plan, change);
    DistanceBands bands = new DistanceBands(plan);
    Optional<ChangeSection> comparison = Optional.ofNullable(change).map(ChangeSection::new);
    String name = Names.clipped(plan.problem().name(), MAX_TITLE_LENGTH);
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
            data("plan-data", PageData.of(plan, bands, change, sweep)),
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
            entry("saving", comparison.map(ChangeSection::lead).orElse(Html.NOTHING)),
            entry(
                "facilities",
                new SiteTable(plan).ofPlan(i -> comparison.map(one -> one.remark(i)).orElse(""))),
            entry("overview", sideBySide(costs.overview(), RuleSection.of(plan, change))),
            entry("costs", costs.byFacility()),
            entry("suppliers", SupplierSection.of(plan)),
            entry("change", comparison.map(ChangeSection::tables).orElse(Html.NOTHING)),
            entry(
                "assumptions",
                Assumptions.of(plan, change == null ? List.of() : change.assumptions())),
            entry("reach", Html.text(summary.reach(bands))),
            entry("search", Html.text(summary.search())),
            entry("credit", Html.text(geographic ? CREDIT : "")),
            entry("scripts", scripts));
    return Template.fill("page.html", slots).toString();
  }

  private static Html sideBySide(Html left, Html right) {
    boolean both = !left.equals(Html.NOTHING) && !right.equals(Html.NOTHING);
    return both ? element("div", Html.join(left, right), "class", "pair") : Html.join(left, right);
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
