package org.weberbound.internal.kernel.interior;

import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.interior.InteriorPoint;
import org.weberbound.internal.interior.PathEnds;
import org.weberbound.internal.interior.ProximalProgram;
import org.weberbound.internal.interior.Variables;

/**
 * One small master, which a single work-group solves from start to end by the interior point.
 * {@link InteriorLayout} gives the arrays. The program must stay as it is until the answer has been
 * read.
 *
 * <p>The answer only steers: no bound rests on it.
 */
public final class InteriorJob implements KernelJob {
  /** This keeps the scratch memory under 2 MB, and a solve far within the driver's watchdog. */
  private static final int MOST_UNKNOWNS = 1200;

  /** For a product of two pairs of floats that is added to a third. */
  private static final int OPERATIONS_PER_PRODUCT = 16;

  public final ProximalProgram program;
  public final Variables start;
  public final PathEnds ends;

  private final double unitCost;
  private final int columns;
  private final int unknowns;
  private final int widest;
  private final float[] input;
  private final float[] output;

  /**
   * Packs a program that {@link #fits}.
   *
   * @param unitCost the scale of its prices
   */
  public InteriorJob(ProximalProgram program, Variables start, PathEnds ends, double unitCost) {
    this.program = program;
    this.start = start;
    this.ends = ends;
    this.unitCost = unitCost;
    InteriorPacker packer = new InteriorPacker(program, unitCost);
    columns = packer.columns;
    unknowns = packer.unknowns;
    widest = packer.widest;
    input = packer.pack(start, ends);
    output = new float[sharesOf(program.sites)];
  }

  /** Returns whether a program is small enough for the kernel. */
  public static boolean fits(ProximalProgram program) {
    if (program.customers + program.rows() > InteriorLayout.MOST_COLUMNS
        || 2 * program.sites + program.hinges() > MOST_UNKNOWNS) {
      return false;
    }
    for (int s = 0; s < program.sites; s++) {
      if (InteriorPacker.unknownsOf(program, s) > InteriorLayout.MOST_OF_SITE) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the path was followed to its end. */
  public boolean arrived() {
    return output[InteriorLayout.OUTPUT_ARRIVED] > 0;
  }

  public int iterations() {
    return (int) output[InteriorLayout.OUTPUT_ITERATIONS];
  }

  /** Returns where the path ended. */
  public Variables point() {
    Variables point = program.zeros();
    int at = InteriorLayout.OUTPUT_HEADER;
    for (int j = 0; j < program.customers; j++) {
      point.price()[j] = start.price()[j] + output[at++] * unitCost;
    }
    for (int row = 0; row < program.rows(); row++) {
      point.row()[row] = output[at++] * unitCost * program.meanLoad;
    }
    for (int s = 0; s < program.sites; s++) {
      point.mu()[s] = program.isLimited(s) ? output[at++] * unitCost : 0;
      for (int e = program.hingeStart[s]; e < program.hingeStart[s + 1]; e++) {
        point.raise()[e] = output[at++] * unitCost;
      }
      point.weight()[s] = output[at++];
    }
    return point;
  }

  /** Returns the share on each of a site's links. */
  public double[] shares(int site) {
    int first = program.firstLink(site);
    double[] shares = new double[program.firstLink(site + 1) - first];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = output[sharesOf(site) + program.linkCustomer[first + k]];
    }
    return shares;
  }

  /** Fills the output as the kernel does, from a solver that has ended at a point. */
  public void finish(InteriorPoint solver, Variables point) {
    output[InteriorLayout.OUTPUT_ARRIVED] = solver.arrived() ? 1 : 0;
    output[InteriorLayout.OUTPUT_ITERATIONS] = solver.iterations();
    int at = InteriorLayout.OUTPUT_HEADER;
    for (int j = 0; j < program.customers; j++) {
      put(at++, (point.price()[j] - start.price()[j]) / unitCost);
    }
    for (double price : point.row()) {
      put(at++, price / unitCost / program.meanLoad);
    }
    for (int s = 0; s < program.sites; s++) {
      if (program.isLimited(s)) {
        put(at++, point.mu()[s] / unitCost);
      }
      for (int e = program.hingeStart[s]; e < program.hingeStart[s + 1]; e++) {
        put(at++, point.raise()[e] / unitCost);
      }
      put(at++, point.weight()[s]);
      double[] shares = solver.shares(s);
      for (int k = 0; k < shares.length; k++) {
        put(sharesOf(s) + program.linkCustomer[program.firstLink(s) + k], shares[k]);
      }
    }
  }

  private void put(int at, double value) {
    output[at] = Float.isFinite((float) value) ? (float) value : 0;
  }

  private int sharesOf(int site) {
    return InteriorLayout.OUTPUT_HEADER + columns + unknowns + site * columns;
  }

  @Override
  public Kernel kernel() {
    return Kernel.INTERIOR;
  }

  /** Even the demands are in the units of one master. */
  @Override
  public float[] resident() {
    return NO_DATA;
  }

  @Override
  public float[] input() {
    return input;
  }

  @Override
  public float[] output() {
    return output;
  }

  @Override
  public int groups() {
    return 1;
  }

  /** The links, the pairs, and for each unknown a step, a pivot and three rows, in two floats. */
  @Override
  public int scratchPerGroup() {
    return InteriorLayout.LINK_FIELDS * program.sites * columns
        + InteriorLayout.PAIR_FIELDS * (2 * unknowns + columns)
        + 2 * unknowns * (2 + widest + 2 * (columns + 1));
  }

  @Override
  public double operations() {
    double products = (unknowns + columns / 3.0) * (columns + 2.0 * widest) * columns / 2;
    return OPERATIONS_PER_PRODUCT * products * ends.iterations();
  }
}
