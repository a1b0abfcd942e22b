package org.weberbound.internal.report;

import static org.weberbound.internal.output.Numbers.counted;
import static org.weberbound.internal.output.Numbers.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.compare.NetworkChange.Fate;
import org.weberbound.internal.compare.SitePairing;
import org.weberbound.internal.compare.Transfer;
import org.weberbound.internal.output.CostPart;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.output.Units;
import org.weberbound.internal.report.HtmlTable.Cell;

/** The parts of a report that compare the plan with today's network. */
final class ChangeSection {
  private static final int MAX_TRANSFERS = 200;

  private final NetworkChange change;
  private final SitePairing pairing;
  private final Names todayNames;
  private final Names planNames;
  private final Units units;

  ChangeSection(NetworkChange change) {
    this.change = change;
    pairing = change.pairing();
    todayNames = new Names(change.today());
    planNames = new Names(change.plan());
    units = new Units(change.plan().problem());
  }

  /** Returns the saving in words and figures, which leads the page. */
  Html lead() {
    double saving = change.saving();
    int changing = change.customers(Fate.CHANGES_SITE);
    Html figures =
        Html.join(
            PlanSummary.figure(
                "Cost today",
                rounded(change.costToday()),
                "from " + counted(change.today().facilities().size(), "site", "sites")),
            PlanSummary.figure(
                saving < 0 ? "Extra cost" : "Saving",
                cost(Math.abs(saving)),
                change.costToday() > 0 ? savingShare() + " of today’s cost" : "today’s cost is 0"),
            PlanSummary.figure(
                "Mean distance today",
                units.distance(change.today().meanDistance()),
                units.distance(change.plan().meanDistance()) + " in the plan"),
            PlanSummary.figure(
                "Changing site",
                rounded(changing),
                (changing == 1 ? "customer, " : "customers, ")
                    + demandShare(Fate.CHANGES_SITE)
                    + " of demand"));
    List<Html> words = new ArrayList<>(List.of(Html.element("strong", headline() + caveat())));
    change.brokenRules().forEach(rule -> words.add(Html.element("span", rule, "class", "breach")));
    words.add(Html.text(sitesInWords()));
    return Html.join(
        Html.element(
            "p",
            Html.join(words),
            "class",
            change.brokenRules().isEmpty() ? "verdict" : "verdict caution"),
        Html.element("dl", figures, "class", "figures"));
  }

  /** Returns the tables of today's sites and of the customers who change. */
  Html tables() {
    List<Transfer> transfers = change.transfers(Fate.CHANGES_SITE);
    return Template.fill(
        "change.html",
        Map.of(
            "sites", new SiteTable(change.today()).ofToday(this::future),
            "savings", Html.text(countsSites() ? "They count outbound shipping only." : ""),
            "customers", Html.text(customersInWords(transfers.size())),
            "transfers", transfers.isEmpty() ? Html.NOTHING : transferTable(transfers)));
  }

  /** Returns what the table of facilities adds about one. */
  String remark(int facility) {
    return pairing.opens(facility) ? "new" : "";
  }

  private String headline() {
    double saving = change.saving();
    if (saving == 0) {
      return "This plan costs the same as today’s network.";
    }
    if (saving > 0) {
      return "This plan saves "
          + savingShare()
          + " of today’s "
          + (countsSites() ? "total" : "shipping")
          + " cost.";
    }
    String extra = change.costToday() > 0 ? savingShare() : rounded(-saving);
    return "This plan costs " + extra + " more than today’s network.";
  }

  private String caveat() {
    int broken = change.brokenRules().size();
    return broken == 0
        ? ""
        : " Today’s network breaks " + counted(broken, "rule", "rules") + " that the plan keeps:";
  }

  private boolean countsSites() {
    return CostPart.usedBy(change.plan().problem()).size() > 1;
  }

  private String sitesInWords() {
    int sites = change.today().facilities().size();
    long stay = IntStream.range(0, sites).filter(pairing::stays).count();
    long close = IntStream.range(0, sites).filter(site -> pairing.successor(site) < 0).count();
    long open =
        IntStream.range(0, change.plan().facilities().size()).filter(pairing::opens).count();
    List<String> parts =
        List.of(
                happening(stay, "stays", "stay"),
                happening(sites - stay - close, "moves", "move"),
                happening(close, "closes", "close"),
                happening(open, "opens", "open"))
            .stream()
            .filter(part -> !part.isEmpty())
            .toList();
    return String.join(", ", parts)
        + (countsSites()
            ? ". Both networks are costed alike; what it costs to make the change is not counted."
            : ". Only shipping is counted, not what it costs to open, run, move or close a site.");
  }

  private static String happening(long sites, String one, String many) {
    return sites == 0 ? "" : counted(sites, "site " + one, "sites " + many);
  }

  private String customersInWords(int pairs) {
    int changing = change.customers(Fate.CHANGES_SITE);
    int following = change.customers(Fate.SITE_MOVES);
    String words =
        changing == 0
            ? "No customer changes site."
            : counted(changing, "customer changes", "customers change") + " site.";
    if (following > 0) {
      words += " " + counted(following, "stays", "stay") + " with a site that moves.";
    }
    return pairs <= MAX_TRANSFERS
        ? words
        : words + " The " + MAX_TRANSFERS + " largest of " + rounded(pairs) + " groups are listed.";
  }

  private Cell future(int site) {
    int successor = pairing.successor(site);
    if (successor < 0) {
      return Cell.text("Closes");
    }
    return pairing.stays(site)
        ? Cell.text("Stays")
        : Cell.text(
            "Moves " + units.distance(pairing.distance(site, successor)),
            "to " + planNames.site(successor));
  }

  private Html transferTable(List<Transfer> transfers) {
    HtmlTable table =
        new HtmlTable("transfers", "Today", "In the plan", "Customers", "Demand", "Saving");
    for (Transfer one : transfers.subList(0, Math.min(transfers.size(), MAX_TRANSFERS))) {
      table.add(
          List.of(
              Cell.text(todayNames.site(one.from())),
              Cell.text(planNames.site(one.to())),
              Cell.number(one.customers()),
              Cell.number(one.demand()),
              Cell.number(one.saving(), cost(one.saving()))));
    }
    double saving = transfers.stream().mapToDouble(Transfer::saving).sum();
    return table.withTotals(
        List.of(
            Cell.text("Total"),
            Cell.text(""),
            Cell.number(change.customers(Fate.CHANGES_SITE)),
            Cell.number(change.demand(Fate.CHANGES_SITE)),
            Cell.number(saving, cost(saving))));
  }

  private String cost(double value) {
    return Numbers.partOf(change.costToday(), value);
  }

  private String savingShare() {
    return Numbers.percent(Math.abs(change.saving()) / change.costToday());
  }

  private String demandShare(Fate fate) {
    double demand = change.demand(fate);
    return Numbers.percent(demand == 0 ? 0 : demand / change.plan().totalDemand());
  }
}
