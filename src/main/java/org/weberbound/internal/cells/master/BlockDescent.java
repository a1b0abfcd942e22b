package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.simd.ShareLoops;

/**
 * The sites' part of {@link SiteSweeps}: each in turn takes a Newton step on the augmented
 * Lagrangian in its weight, its μ and its hinges' δ, and then sets its shares. Units are as there.
 */
final class BlockDescent {
  private static final SweepsParameters TUNED = SweepsParameters.TUNED;
  private static final double LEAST_WEIGHT = 1e-3;

  private final SiteProgram program;
  private final ShareBlocks blocks;
  private final Workers workers;
  private final List<List<Lane>> phases;
  private final double meanLoad;
  private final Damping muDamping;
  private final Damping raiseDamping;

  // By site.
  private final double[] weight;
  private final double[] mu;
  private final double[] fixedCost;

  // By hinge. Its deficit is p, by which the shipments fall short of its threshold.
  private final double[] raise;
  private final double[] threshold;
  private final double[] slope;
  private final double[] deficit;
  private final int[][] segmentsUnder;

  /** Whether δ is all that the cut's price allows, and so follows that price. */
  private final boolean[] isShort;

  // By row. Its shortfall is the target less what the sites give.
  private final double[] multiplier;
  private final double[] shortfall;
  private final double[] penalty;
  private final double[] ceiling;
  private final double[] velocity;

  /** By segment: the μ less the raises that its costs already hold. */
  private final double[] startRent;

  // The site in hand, by segment: its μ less its raises since the start, what it wishes to ship,
  // and how that follows weight and prices.
  private final double[] rent;
  private final double[] amount;
  private final double[] eager;
  private final double[] flex;

  private long work;

  /**
   * Starts from a point in the problem's units.
   *
   * @param perUnitCost σ as a share of the typical cost of a unit
   * @param radius how far a typical price may move
   */
  BlockDescent(
      SiteProgram program,
      ShareBlocks blocks,
      Variables start,
      double sigma,
      double perUnitCost,
      double radius,
      Workers workers) {
    this.workers = workers;
    this.program = program;
    this.blocks = blocks;
    muDamping = new Damping(program.sites, TUNED.muDamping() * perUnitCost);
    raiseDamping = new Damping(program.hinges, TUNED.raiseDamping() * perUnitCost);
    meanLoad = program.meanLoad();

    weight = start.weight().clone();
    fixedCost = scaled(program.fixedCost, program.sites, 1 / sigma / meanLoad);
    mu = scaled(start.mu(), program.sites, 1 / sigma);
    raise = scaled(start.raise(), program.hinges, 1 / sigma);
    threshold = scaled(program.threshold, program.hinges, 1 / meanLoad);
    slope = scaled(program.slope, program.hinges, meanLoad);
    deficit = new double[program.hinges];
    segmentsUnder = program.segmentsByHinge();
    isShort = new boolean[program.hinges];
    multiplier = scaled(start.row(), program.rows(), 1 / sigma / meanLoad);
    shortfall = program.rowTarget.clone();
    penalty = new double[program.rows()];
    ceiling = new double[program.rows()];
    velocity = new double[program.rows()];
    for (int row = 0; row < program.rows(); row++) {
      boolean cut = row >= program.firstCutRow;
      penalty[row] =
          cut
              ? TUNED.cutPenalty() * program.remainder[row - program.firstCutRow] / meanLoad
              : TUNED.rulePenalty();
      ceiling[row] = cut ? multiplier[row] + TUNED.cutTrust() * radius : Double.POSITIVE_INFINITY;
    }
    startRent = new double[program.segments];
    rent = new double[program.segments];
    amount = new double[program.segments];
    eager = new double[program.segments];
    flex = new double[program.segments];
    blocks.reset(meanLoad);
    for (int s = 0; s < program.sites; s++) {
      addSite(s, start.price(), sigma);
    }
    phases =
        new SweepSchedule(program, blocks, weight, workers.threads())
            .phases.stream().map(this::lanesOf).toList();
  }

  private List<Lane> lanesOf(int[][] phase) {
    int[] sharers = new int[program.rows()];
    for (int[] lane : phase) {
      Arrays.stream(lane)
          .flatMap(site -> Arrays.stream(program.siteRows[site]))
          .distinct()
          .forEach(row -> sharers[row]++);
    }
    return Arrays.stream(phase).map(lane -> new Lane(lane, sharers, phase.length == 1)).toList();
  }

  private static double[] scaled(double[] values, int count, double factor) {
    double[] scaled = new double[count];
    Arrays.setAll(scaled, k -> values[k] * factor);
    return scaled;
  }

  private void addSite(int site, double[] prices, double sigma) {
    for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
      startRent[g] = mu[site] - program.sumOverHinges(site, g, raise);
      blocks.add(g, prices, sigma, startRent[g], (float) weight[site]);
      if (program.segmentHinges[g] != 0) {
        program.addToHinges(site, g, -blocks.shipped(g), deficit);
      }
    }
    for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
      deficit[e] = Math.max(0, deficit[e] + threshold[e] * weight[site]);
      shortfall[program.hingeRow[e]] += slope[e] * deficit[e];
    }
    int[] rows = program.siteRows[site];
    penalty[rows[0]] =
        TUNED.groupPenalty()
            * program.load[site]
            / meanLoad
            / Math.max(TUNED.groupPenalty(), program.rowTarget[rows[0]]);
    for (int k = 0; k < rows.length; k++) {
      shortfall[rows[k]] -= program.siteCoefficients[site][k] * weight[site];
    }
  }

  long work() {
    return work + phases.stream().flatMap(List::stream).mapToLong(lane -> lane.work).sum();
  }

  double[] weights() {
    return weight;
  }

  /** Returns by how many facilities the cuts fall short because their prices could rise no more. */
  double heldBack(Variables mean) {
    double sum = 0;
    for (int row = program.firstCutRow; row < program.rows(); row++) {
      sum += Math.max(0, mean.row()[row] - ceiling[row]) / penalty[row];
    }
    return sum;
  }

  double penalty(int row) {
    return penalty[row];
  }

  void sweep(int number) {
    for (List<Lane> lanes : phases) {
      workers.forEach(lanes.size(), lane -> lanes.get(lane).sweep(number));
      for (int row = 0; lanes.size() > 1 && row < shortfall.length; row++) {
        double change = 0;
        for (Lane lane : lanes) {
          change += lane.seen[row] - shortfall[row];
        }
        shortfall[row] += change / Math.max(1, lanes.get(0).sharers[row]);
      }
    }
  }

  /** Moves the rows' multipliers, and takes the iterate into its mean. */
  void updateRows(double step, double newness, double memory, Variables mean) {
    for (int row = 0; row < program.rows(); row++) {
      double current = rowPrice(row, shortfall);
      mean.row()[row] += newness * (current - mean.row()[row]);
      double next =
          Math.min(
              ceiling[row],
              multiplier[row]
                  + step * (current - multiplier[row])
                  + TUNED.momentum() * velocity[row]);
      next = row < program.equalities || next > 0 ? next : 0;
      velocity[row] += memory * (next - multiplier[row] - velocity[row]);
      multiplier[row] = next;
    }
    for (int s = 0; s < program.sites; s++) {
      mean.weight()[s] += newness * (weight[s] - mean.weight()[s]);
      mean.mu()[s] += newness * (mu[s] - mean.mu()[s]);
    }
    work += 5L * program.sites;
  }

  private double rowPrice(int row, double[] shortfalls) {
    double price = multiplier[row] + penalty[row] * shortfalls[row];
    return row < program.equalities || price > 0 ? price : 0;
  }

  /**
   * Some sites of a phase, which one thread visits. It takes each change to a row as many times as
   * there are lanes in that row, since the others are making the same amends unseen.
   */
  private final class Lane {
    private final int[] order;
    private final SplittableRandom random;
    private final ShareLoops loops;
    private final int[] sharers;

    /** By row: the shortfall as this lane sees it. */
    private final double[] seen;

    // The site in hand: how its weight answers to a pull, and its change.
    private double stiffness;
    private double compliance;
    private double change;

    private long work;

    Lane(int[] order, int[] sharers, boolean alone) {
      this.order = order;
      this.sharers = sharers;
      random = new SplittableRandom(program.links);
      loops = blocks.loops.forAnotherThread();
      seen = alone ? shortfall : new double[shortfall.length];
    }

    void sweep(int number) {
      System.arraycopy(shortfall, 0, seen, 0, seen.length);
      loops.pickForm(blocks.start[program.segments]);
      for (int k = order.length - 1; k >= 0; k--) {
        // A fixed order can make block descent cycle.
        int drawn = (int) (((random.nextLong() >>> 32) * (k + 1)) >>> 32);
        int site = order[drawn];
        order[drawn] = order[k];
        order[k] = site;
        if (weight[site] > 0 || (number + site) % TUNED.rest() == 0) {
          descend(site);
        }
      }
    }

    private void changeRow(int row, double by) {
      seen[row] += sharers[row] * by;
    }

    private void descend(int site) {
      double capacity = program.isLimited(site) ? program.capacity[site] / meanLoad : 0;
      stiffness = TUNED.weightDamping() * program.load[site] / meanLoad;
      double pull = capacity * mu[site] + pullOfRows(site) - fixedCost[site];
      pull += pullOfLinks(site);
      compliance = 1 / stiffness;
      change = pull * compliance;
      if (capacity > 0) {
        stepMu(site, capacity);
      }
      for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
        stepRaise(site, e);
      }
      change = change > -weight[site] ? change : -weight[site];
      if (weight[site] > 0 || change > 0) {
        grant(site);
      }
      int first = program.segmentStart[site];
      int end = program.segmentStart[site + 1];
      work +=
          20
              + 30L * (end - first + program.hingesOf(site))
              + 3L * (blocks.start[end] - blocks.start[first]);
    }

    /** Also brings each δ within what its cut's price allows. */
    private double pullOfRows(int site) {
      double pull = 0;
      int[] rows = program.siteRows[site];
      double[] coefficients = program.siteCoefficients[site];
      for (int k = 0; k < rows.length; k++) {
        double price = rowPrice(rows[k], seen);
        pull += coefficients[k] * price;
        stiffness +=
            price == 0
                ? 0
                : penalty[rows[k]] * sharers[rows[k]] * coefficients[k] * coefficients[k];
      }
      for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
        double most = slope[e] * rowPrice(program.hingeRow[e], seen);
        raise[e] = raise[e] < most && !isShort[e] ? raise[e] : most;
        pull -= threshold[e] * raise[e];
      }
      return pull;
    }

    private double pullOfLinks(int site) {
      double pull = 0;
      for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
        rent[g] = mu[site] - program.sumOverHinges(site, g, raise) - startRent[g];
        loops.measure(blocks.start[g], blocks.start[g + 1], (float) rent[g], (float) weight[site]);
        amount[g] = loops.wished - loops.excess;
        eager[g] = loops.eager;
        flex[g] = loops.willing - loops.eager;
        pull += loops.excess;
        stiffness += loops.eager;
      }
      return pull;
    }

    private void stepMu(int site, double capacity) {
      double shipped = 0;
      double following = 0;
      double flexing = 0;
      for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
        shipped += amount[g];
        following += eager[g];
        flexing += flex[g];
      }
      double cross = following - capacity;
      double scale = weight[site] > LEAST_WEIGHT ? weight[site] : LEAST_WEIGHT;
      double overload = shipped - following * weight[site] + cross * scale;
      double curvature = flexing + muDamping.of(site) * capacity * scale;
      double step = newtonStep(site, overload, curvature, cross);
      step = step > -mu[site] ? step : -mu[site];
      change -= cross * step * compliance;
      mu[site] += step;
      muDamping.record(site, step);
      for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
        amount[g] -= flex[g] * step;
        rent[g] += step;
      }
    }

    /** Returns the rise in a limit's price that removes its overload, as the weight follows. */
    private double newtonStep(int site, double overload, double curvature, double cross) {
      double step = (overload + cross * change) / (curvature + cross * cross * compliance);
      if (weight[site] + change - cross * step * compliance < 0) {
        step = weight[site] > 0 ? 0 : overload / curvature / 2;
      }
      double longest = TUNED.longestStep();
      return step > longest ? longest : step < -longest ? -longest : step;
    }

    /** δ rises until the threshold is met, or else to what the credit still fetches. */
    private void stepRaise(int site, int hinge) {

      double shipped = 0;
      double following = 0;
      double flexing = 0;
      for (int g : segmentsUnder[hinge]) {
        shipped += amount[g];
        following += eager[g];
        flexing += flex[g];
      }
      if (raise[hinge] == 0
          && shipped + following * change >= threshold[hinge] * (weight[site] + change)
          && weight[site] > 0) {
        isShort[hinge] = false;
        return;
      }
      double cross = following - threshold[hinge];
      double scale = weight[site] > LEAST_WEIGHT ? weight[site] : LEAST_WEIGHT;
      double overload = shipped - following * weight[site] + cross * scale;
      double curvature = flexing + raiseDamping.of(hinge) * program.load[site] / meanLoad * scale;
      double step = -newtonStep(site, overload, curvature, cross);
      int row = program.hingeRow[hinge];
      double gained = shipped - (threshold[hinge] * weight[site] - deficit[hinge]);
      double price =
          multiplier[row] + penalty[row] * (seen[row] - sharers[row] * slope[hinge] * gained);
      double most =
          (slope[hinge] * price - raise[hinge])
              / (1 + penalty[row] * sharers[row] * slope[hinge] * slope[hinge] * flexing);
      isShort[hinge] = most < step;
      step = isShort[hinge] ? most : step;
      step = step > -raise[hinge] ? step : -raise[hinge];
      raise[hinge] += step;
      raiseDamping.record(hinge, step);
      change += cross * step * compliance;
      for (int g : segmentsUnder[hinge]) {
        amount[g] += flex[g] * step;
        rent[g] -= step;
      }
    }

    private void grant(int site) {
      weight[site] += change;
      for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
        changeRow(program.hingeRow[e], -slope[e] * deficit[e]);
        deficit[e] = threshold[e] * weight[site];
      }
      for (int g = program.segmentStart[site]; g < program.segmentStart[site + 1]; g++) {
        loops.grant(blocks.start[g], blocks.start[g + 1], (float) rent[g], (float) weight[site]);
        double shipped = amount[g] + eager[g] * change;
        if (shipped > 0) {
          program.addToHinges(site, g, -shipped, deficit);
        }
      }
      for (int e = program.hingeStart[site]; e < program.hingeStart[site + 1]; e++) {
        deficit[e] = deficit[e] > 0 ? deficit[e] : 0;
        changeRow(program.hingeRow[e], slope[e] * deficit[e]);
      }
      int[] rows = program.siteRows[site];
      for (int k = 0; k < rows.length; k++) {
        changeRow(rows[k], -program.siteCoefficients[site][k] * change);
      }
    }
  }
}
