package org.weberbound.internal.kernel.assignment;

import java.util.function.BooleanSupplier;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;

/**
 * Descents from several starts, side by side. In each <i>pass</i> every customer goes to the site
 * with the least offer, its cost plus its capacity price, and shares with the runner-up if that is
 * within a band. Then each site takes a Weiszfeld step, and its price a Newton step on its load.
 * The band is the <i>heat</i> times the smaller of the two sites' mean distances; the heat falls
 * from pass to pass. The first pass only measures those distances, and the last only reports.
 *
 * <p>The input is a header and each start's sites. A work-group takes one tile of customers in one
 * start, and its output is their owners, their offers, and an equal share of the start's sites.
 * After a step that loads the sites, a pass is two: one over customers and one over sites. The
 * outcome steers a search and proves nothing.
 */
public final class AssignmentJob implements KernelJob {
  // The input's header.
  public static final int SITES = 0;
  public static final int PASSES = 1;
  public static final int FIRST_HEAT = 2;
  public static final int COOLING = 3;
  public static final int HEADER = 4;

  // A site, after x, y and z. MOBILITY is 1, or 0 to hold it in place. The output has LOAD and
  // SPREAD, the mean distance to its customers, in the places of the last two.
  public static final int PRICE = 3;
  public static final int CAPACITY = 4;
  public static final int MOBILITY = 5;
  public static final int LOAD = 4;
  public static final int SPREAD = 5;
  public static final int SITE_SIZE = 6;

  /** A site between steps, with its velocities. */
  private static final int STATE_SIZE = 11;

  /** What a pass leaves for each customer: its two sites, its offer and how it is shared. */
  private static final int CHOICE_SIZE = 5;

  /** About how many sites a tile does not cull, and the operations for each with a customer. */
  private static final int USUAL_RIVALS = 32;

  private static final int OPERATIONS_PER_OFFER = 40;

  public final AssignmentData data;
  public final int sites;
  public final int starts;
  public final int passes;

  /** A twin may give up when this turns true, and leave the output as it is. */
  public final BooleanSupplier stop;

  private final int sitesPerGroup;
  private final float[] input;
  private final float[] output;

  /** How many passes a descent takes, at least two, and the heat of the first and the last. */
  public record Cooling(int passes, double firstHeat, double lastHeat) {}

  /** Makes a job whose sites are still to be written into its input. */
  public AssignmentJob(
      AssignmentData data, int sites, int starts, Cooling cooling, BooleanSupplier stop) {
    this.data = data;
    this.sites = sites;
    this.starts = starts;
    this.stop = stop;
    passes = cooling.passes();
    sitesPerGroup = (sites + data.tiles() - 1) / data.tiles();
    input = new float[siteIn(starts, 0)];
    input[SITES] = sites;
    input[PASSES] = passes;
    input[FIRST_HEAT] = (float) cooling.firstHeat();
    input[COOLING] = (float) Math.pow(cooling.lastHeat() / cooling.firstHeat(), 1.0 / (passes - 1));
    output = new float[starts * data.tiles() * outputPerGroup()];
  }

  /** Returns where a site is in the input. */
  public int siteIn(int start, int site) {
    return HEADER + (start * sites + site) * SITE_SIZE;
  }

  /** Returns where a site is in the output. Neighbours in the list go to different work-groups. */
  public int siteOut(int start, int site) {
    return (start * data.tiles() + site % data.tiles()) * outputPerGroup()
        + 2 * AssignmentData.TILE
        + site / data.tiles() * SITE_SIZE;
  }

  /** Returns where the number of a customer's best site is in the output. */
  public int ownerOut(int start, int customer) {
    return (start * data.tiles() + customer / AssignmentData.TILE) * outputPerGroup()
        + customer % AssignmentData.TILE;
  }

  /** Returns where that site's offer is. */
  public int offerOut(int start, int customer) {
    return ownerOut(start, customer) + AssignmentData.TILE;
  }

  private int outputPerGroup() {
    return 2 * AssignmentData.TILE + sitesPerGroup * SITE_SIZE;
  }

  @Override
  public Kernel kernel() {
    return Kernel.ASSIGNMENT;
  }

  @Override
  public float[] resident() {
    return data.resident;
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
    return starts * data.tiles();
  }

  @Override
  public int steps() {
    return 1 + 2 * passes;
  }

  @Override
  public int scratchPerGroup() {
    return CHOICE_SIZE * AssignmentData.TILE + 1 + sitesPerGroup * STATE_SIZE;
  }

  @Override
  public double operations() {
    return (double) groups()
        * OPERATIONS_PER_OFFER
        * (sites + AssignmentData.TILE * Math.min(sites, USUAL_RIVALS));
  }
}
