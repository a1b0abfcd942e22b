package org.weberbound.internal.cells.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.weberbound.internal.cells.node.Saturation;
import org.weberbound.internal.kernel.cells.RaisedPrices;

/**
 * The cuts' multipliers that a round's tiles are bounded with. The kernel searches only μ, so each
 * tile gets those that are best at its centre, as a table of raised prices.
 */
final class TileMultipliers implements RaisedPrices {
  private final PriceRaises raises;
  private final List<Saturation> saturations = new ArrayList<>();
  private double[] byClass = {};
  private double[] bonus = new double[64];

  TileMultipliers(PriceRaises raises) {
    this.raises = raises;
  }

  /** Keeps multipliers for a group's cells, and returns their index. */
  int add(Saturation saturation, int group) {
    int index = saturations.size();
    if (index == bonus.length) {
      bonus = Arrays.copyOf(bonus, 2 * index);
    }
    raises.load(saturation);
    bonus[index] = raises.bonus(group);
    saturations.add(saturation);
    return index;
  }

  Saturation saturation(int index) {
    return saturations.get(index);
  }

  /** Returns what is to be taken off the kernel's bound. */
  double bonus(int index) {
    return bonus[index];
  }

  @Override
  public int[] classOf() {
    return raises.classes.classOf;
  }

  @Override
  public double[] greatestRaises() {
    return raises.anyPriced() ? raises.ceilings() : new double[0];
  }

  @Override
  public double[] raises(int table) {
    raises.load(saturations.get(table));
    byClass = raises.table(byClass);
    return byClass;
  }
}
