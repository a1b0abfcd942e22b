package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.Credit;
import org.weberbound.internal.cells.node.CutClasses;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.LinkScan;
import org.weberbound.internal.cells.pricing.PriceRaises;
import org.weberbound.internal.model.FacilityTerms;

/**
 * Enters a site's links and its credits from the cuts into a {@link SiteProgram}. Most credits are
 * beyond doubt near the present prices, either full or nothing, and only the others need a hinge.
 */
final class SiteCredits {
  private final SiteProgram program;
  private final LinkScan links;
  private final DutyRows duties;

  private double[] hoped = {};
  private double[] price = {};
  private @Nullable PriceRaises raises;
  private double firmGain;
  private double idleLoss;

  // The classes of the site's customers, and for each its links and their demand by how they fare.
  private int[] classes = {};
  private int classCount;
  private int[] classLinks = {};
  private double[] classRaise = {};
  private double[] classFirm = {};
  private double[] classOpen = {};
  private double[] classHopeful = {};
  private long[] classHinges = {};

  // The cuts of those classes, and the same sums for each.
  private int[] cuts = {};
  private int cutCount;
  private boolean[] listed = {};
  private double[] firm = {};
  private double[] open = {};
  private double[] hopeful = {};
  private long[] hinges = {};
  private double[] fullCredit = {};

  // By link its segment, and by segment its hinges and its size.
  private int[] segmentOf = {};
  private long[] masks = {};
  private int[] sizes = {};

  SiteCredits(SiteProgram program, LinkScan links, DutyRows duties) {
    this.duties = duties;
    this.program = program;
    this.links = links;
  }

  /**
   * Starts on a program.
   *
   * @param hopedPrices the prices, with more for the customers whose prices may move far
   * @param leastFirmGain a link that gains this much stays full, and one that loses it stays empty
   * @param leastIdleLoss a link that loses this much is not worth a hinge
   */
  void reset(
      double[] hopedPrices,
      double[] prices,
      PriceRaises newRaises,
      double leastFirmGain,
      double leastIdleLoss) {
    hoped = hopedPrices;
    price = prices;
    raises = newRaises;
    firmGain = leastFirmGain;
    idleLoss = leastIdleLoss;
    classes = new int[newRaises.classes.cutsOf.length];
    classLinks = new int[classes.length];
    classRaise = new double[classes.length];
    classFirm = new double[classes.length];
    classOpen = new double[classes.length];
    classHopeful = new double[classes.length];
    classHinges = new long[classes.length];
    cuts = new int[newRaises.classes.cuts.size()];
    listed = new boolean[cuts.length];
    firm = new double[cuts.length];
    open = new double[cuts.length];
    hopeful = new double[cuts.length];
    hinges = new long[cuts.length];
    fullCredit = new double[cuts.length];
  }

  /** Returns the position of one of the cuts that credit the last site; they ascend. */
  int cut(int index) {
    return cuts[index];
  }

  double fullCredit(int index) {
    return fullCredit[cuts[index]];
  }

  /**
   * Adds the scanned links of a site whose best multipliers are loaded, and returns how many cuts
   * credit it.
   */
  int addLinks(TrialSite site, FacilityTerms terms, int linkCount, BitSet wanted) {
    PriceRaises loaded = Objects.requireNonNull(raises);
    if (cuts.length == 0 && duties.size() == 0) {
      int first = program.addSegment(0, linkCount);
      System.arraycopy(links.found, 0, program.linkCustomer, first, linkCount);
      System.arraycopy(links.foundCost, 0, program.linkCost, first, linkCount);
      return 0;
    }
    sumByClass(loaded, site.mu(), linkCount, wanted);
    double allOpen = sumByCut(loaded.classes);
    // A site that is sure to be full ships into a cut all that its other links cannot take.
    double spare = site.mu() > firmGain ? terms.capacity() - allOpen : Double.NEGATIVE_INFINITY;
    int credited = 0;
    for (int k = 0; k < cutCount; k++) {
      int cut = cuts[k];
      listed[cut] = false;
      hinges[cut] = 0;
      if (hopeful[cut] > 0) {
        addHinges(
            cut,
            loaded.classes.credits[site.group()][cut],
            Math.min(terms.capacity(), Math.max(firm[cut], spare + open[cut])),
            loaded);
        cuts[credited++] = cut;
      }
    }
    duties.addHinges(site, terms, linkCount);
    addSegments(loaded.classes, linkCount);
    return credited;
  }

  private void sumByClass(PriceRaises loaded, double mu, int linkCount, BitSet wanted) {
    classCount = 0;
    for (int k = 0; k < linkCount; k++) {
      int j = links.found[k];
      int c = loaded.classes.classOf[j];
      if (classLinks[c]++ == 0) {
        classes[classCount++] = c;
        classRaise[c] = loaded.ofClass(c) - mu;
        classFirm[c] = 0;
        classOpen[c] = 0;
        classHopeful[c] = 0;
      }
      double cost = links.foundCost[k] - classRaise[c];
      classFirm[c] += price[j] - cost > firmGain ? program.demand[j] : 0;
      classOpen[c] += hoped[j] - cost > -firmGain || wanted.get(j) ? program.demand[j] : 0;
      classHopeful[c] += hoped[j] - cost > -idleLoss || wanted.get(j) ? program.demand[j] : 0;
    }
  }

  /** Returns the demand of all the links that are not firmly empty. */
  private double sumByCut(CutClasses cutClasses) {
    cutCount = 0;
    double allOpen = 0;
    for (int k = 0; k < classCount; k++) {
      int c = classes[k];
      allOpen += classOpen[c];
      for (int cut : cutClasses.cutsOf[c]) {
        if (!listed[cut]) {
          listed[cut] = true;
          cuts[cutCount++] = cut;
          firm[cut] = 0;
          open[cut] = 0;
          hopeful[cut] = 0;
        }
        firm[cut] += classFirm[c];
        open[cut] += classOpen[c];
        hopeful[cut] += classHopeful[c];
      }
    }
    Arrays.sort(cuts, 0, cutCount);
    return allOpen;
  }

  /**
   * A credit is a sum of hinges, one for each corner in reach; a raise fills them from the last on.
   */
  private void addHinges(int cut, Credit credit, double surelyShipped, PriceRaises loaded) {
    int last = 0;
    while (last < credit.corners() - 1 && credit.amount()[last] <= hopeful[cut]) {
      last++;
    }
    fullCredit[cut] = credit.credit()[last];
    double raise = loaded.ofCut(cut);
    for (int corner = last; corner >= 0 && credit.amount()[corner] > surelyShipped; corner--) {
      double slope = credit.slopeTo(corner) - (corner == last ? 0 : credit.slopeTo(corner + 1));
      if (program.hinges - program.hingeStart[program.sites]
          == SiteProgram.MAX_HINGES - duties.size()) {
        fullCredit[cut] -= raise > 0 ? slope * credit.amount()[corner] : 0;
      } else if (slope > 0) {
        double own = Math.min(raise, slope * loaded.price(cut));
        raise -= own;
        hinges[cut] |=
            program.addHinge(program.firstCutRow + cut, credit.amount()[corner], slope, own);
      }
    }
  }

  /** Links under the same hinges share a segment. */
  private void addSegments(CutClasses cutClasses, int linkCount) {
    for (int k = 0; k < classCount; k++) {
      int c = classes[k];
      classHinges[c] = 0;
      for (int cut : cutClasses.cutsOf[c]) {
        classHinges[c] |= hinges[cut];
      }
      classLinks[c] = 0;
    }
    if (segmentOf.length < linkCount) {
      segmentOf = new int[2 * linkCount];
      masks = new long[2 * linkCount];
      sizes = new int[2 * linkCount];
    }
    int segments = 0;
    for (int k = 0, segment = 0; k < linkCount; k++) {
      long mask = classHinges[cutClasses.classOf[links.found[k]]] | duties.hingesOf(k);
      segment = masks[segment] == mask ? segment : 0;
      while (segment < segments && masks[segment] != mask) {
        segment++;
      }
      if (segment == segments) {
        masks[segments] = mask;
        sizes[segments++] = 0;
      }
      sizes[segment]++;
      segmentOf[k] = segment;
    }
    int[] next = new int[segments];
    Arrays.setAll(next, segment -> program.addSegment(masks[segment], sizes[segment]));
    for (int k = 0; k < linkCount; k++) {
      int link = next[segmentOf[k]]++;
      program.linkCustomer[link] = links.found[k];
      program.linkCost[link] = duties.costOf(k);
    }
  }
}
