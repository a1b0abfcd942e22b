package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.kernel.cells.Cells;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.search.Goal;

/** The large arrays of one task, kept for the next, and the count of that task's work. */
final class Workspace {
  /** What setting up a market costs, for each customer and row of unit costs. */
  private static final int WORK_PER_ENTRY = 20;

  private final Engine engine;
  private final Cells cells = new Cells();
  private final PriceAscent plain;
  private final PlanRounding rounding;

  /** Those made in this task for nodes with share rules. */
  private final List<PriceAscent> special = new ArrayList<>();

  private long workBefore;

  Workspace(Market market, Engine engine) {
    this.engine = engine;
    plain = new PriceAscent(market, engine, cells);
    rounding = new PlanRounding(market.instance);
  }

  /** Ends a task. */
  void reset() {
    special.clear();
    workBefore = plain.work() + rounding.work();
  }

  CellNode warmStarted(CellNode node, Goal goal) {
    Instance instance = plain.market().instance;
    return CoarseStart.suits(instance, node) ? CoarseStart.of(instance, node, engine, goal) : node;
  }

  PriceAscent ascentFor(CellNode node) {
    if (node.placements().shares().isEmpty()) {
      return plain;
    }
    for (PriceAscent ascent : special) {
      if (ascent.market().covers(node.placements())) {
        return ascent;
      }
    }
    special.add(new PriceAscent(plain.market().under(node.placements()), engine, cells));
    return special.get(special.size() - 1);
  }

  PlanRounding rounding() {
    return rounding;
  }

  long work() {
    long work = plain.work() + rounding.work() - workBefore;
    for (PriceAscent ascent : special) {
      work += ascent.work() + (long) WORK_PER_ENTRY * ascent.market().data.resident.length;
    }
    return work;
  }
}
