package org.weberbound.internal.cells.master;

import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.model.Instance;

/** Chooses how a master is solved: by so many sweeps, or by the interior point, written as 0. */
public final class MasterEffort {
  /** Up to these sizes the interior point is the cheaper whatever the accuracy. */
  private static final int FEW_CUSTOMERS = 40;

  private static final double FEW_LINKS = 1000;

  /** Up to this size it takes over from sweeps that have not settled a node in so many rounds. */
  private static final double MANY_LINKS = 500_000;

  private static final int MANY_SITES = 1500;
  private static final int PATIENCE = 8;
  private static final int ROOT_PATIENCE = 25;

  /** So many sweeps suit a room of this share of the cost; more are made as it shrinks. */
  private static final int SWEEPS = 200;

  private static final double WIDE_ROOM = 5e-3;
  private static final int MAX_SWEEPS = 800;
  private static final int ESTIMATE_SWEEPS = 80;

  private MasterEffort() {}

  public static int toEstimate(Instance instance, CellNode node) {
    return isSmall(instance, node) ? 0 : ESTIMATE_SWEEPS;
  }

  public static int toBound(Instance instance, CellNode node, Tolerances tolerances) {
    double room = tolerances.room() / tolerances.cost();
    boolean stalled = node.rounds() > (node.depth() == 0 ? ROOT_PATIENCE : PATIENCE);
    if (isSmall(instance, node)
        || (stalled && links(instance, node) < MANY_LINKS && node.sites().size() < MANY_SITES)) {
      return 0;
    }
    return (int) Math.min(MAX_SWEEPS, SWEEPS * Math.max(1, Math.sqrt(WIDE_ROOM / room)));
  }

  private static boolean isSmall(Instance instance, CellNode node) {
    return instance.customers.count < FEW_CUSTOMERS || links(instance, node) < FEW_LINKS;
  }

  /** A site has links to about twice the customers that it serves. */
  private static double links(Instance instance, CellNode node) {
    return 2.0 * node.sites().size() * instance.customers.count / instance.facilityCount;
  }
}
