package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.LinkScan;
import org.weberbound.internal.cells.pricing.PriceRaises;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;

/**
 * Writes a stretch of sites into a {@link SiteProgram}, each with its links, hinges and rows. One
 * thread uses it at a time.
 */
final class SiteWriter {
  private static final MasterParameters TUNED = MasterParameters.TUNED;

  final SiteProgram program;
  final DutyRows duties;

  private final Instance instance;
  private final List<Group> groups;
  private final LinkScan links;
  private final SiteCredits credits;

  /**
   * What all writers of one program go by.
   *
   * @param hoped the customers' prices, with more for those that may move far
   * @param reach how far a typical price may move
   * @param offered how much a link may lose and still be written
   * @param load about what a facility ships
   * @param wanted by site: customers that it gets links to in any case
   */
  record Brief(
      Prices prices,
      double[] hoped,
      double reach,
      double offered,
      double load,
      CountRows counts,
      List<Valued> sites,
      List<BitSet> wanted) {}

  SiteWriter(NodeInstance nodeInstance, SiteProgram program) {
    this.program = program;
    instance = nodeInstance.instance;
    groups = instance.groups();
    links = new LinkScan(nodeInstance);
    duties = new DutyRows(instance, program, links);
    credits = new SiteCredits(program, links, duties);
  }

  long work() {
    return links.work();
  }

  /** Appends the sites in [from, to), with raises that no other thread uses. */
  void write(Brief brief, PriceRaises raises, int from, int to) {
    links.setPrices(brief.hoped, brief.prices.network().service(), raises);
    credits.reset(
        brief.hoped,
        brief.prices.customer(),
        raises,
        TUNED.firmShare() * brief.reach,
        TUNED.idleShare() * brief.reach);
    duties.reset(brief.prices, brief.load);
    for (int s = from; s < to; s++) {
      TrialSite site = brief.sites.get(s).site();
      BitSet wanted = brief.wanted.get(s);
      raises.load(site.saturation());
      int count = scanWithinBudget(brief.sites.get(s), raises, brief.offered);
      count = wanted.isEmpty() ? count : links.include(wanted, count);
      program.siteX[program.sites] = site.x();
      program.siteY[program.sites] = site.y();
      addSite(
          site,
          credits.addLinks(site, groups.get(site.group()).terms(), count, wanted),
          brief.counts,
          brief.load);
    }
  }

  /** Keeps a wide reach from linking every site to every customer of a large instance. */
  private int scanWithinBudget(Valued valued, PriceRaises raises, double reach) {
    int served =
        Math.max(valued.customers().count(), instance.customers.count / instance.facilityCount);
    int budget = Math.max(TUNED.alwaysLinks(), TUNED.linksPerServed() * served);
    int count = links.scan(valued.site(), raises, reach, false);
    for (int halvings = 1; halvings < 8 && count > budget; halvings++) {
      count = links.scan(valued.site(), raises, Math.scalb(reach, -halvings), false);
    }
    return count;
  }

  private void addSite(TrialSite site, int credited, CountRows counts, double load) {
    FacilityTerms terms = groups.get(site.group()).terms();
    int[] rows = new int[counts.mostRowsOfSite() + credited + duties.size()];
    double[] coefficients = new double[rows.length];
    int count = counts.rowsOf(site, rows);
    for (int k = 0; k < count; k++) {
      coefficients[k] = counts.coefficient(rows[k]);
    }
    for (int k = 0; k < credited; k++) {
      rows[count] = program.firstCutRow + credits.cut(k);
      coefficients[count++] = credits.fullCredit(k);
    }
    for (int duty = 0; duty < duties.size(); duty++) {
      if (duties.holds(duty)) {
        rows[count] = duties.row(duty);
        coefficients[count++] = duties.coefficient(duty);
      }
    }
    program.endSite(
        terms.bindingCapacity(),
        Math.min(terms.capacity(), load),
        terms.operation().fixedCost(),
        Arrays.copyOf(rows, count),
        Arrays.copyOf(coefficients, count));
  }
}
