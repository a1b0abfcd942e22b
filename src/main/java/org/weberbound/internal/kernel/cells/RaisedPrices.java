package org.weberbound.internal.kernel.cells;

/** How cuts raise the customers' prices: by class of customer, and in each cell by its table. */
public interface RaisedPrices {
  /** No price is raised. */
  RaisedPrices NONE = of(new int[0], new double[][] {{}});

  /** Returns raises from tables that nobody changes, of which none exceeds the first anywhere. */
  static RaisedPrices of(int[] classOf, double[][] tables) {
    return new RaisedPrices() {
      @Override
      public int[] classOf() {
        return classOf;
      }

      @Override
      public double[] greatestRaises() {
        return tables[0];
      }

      @Override
      public double[] raises(int table) {
        return tables[table];
      }
    };
  }

  /** Returns each customer's class. */
  int[] classOf();

  /** Returns for each class a raise that no table exceeds, or nothing if no price is raised. */
  double[] greatestRaises();

  /**
   * Returns the raise for each class in a table that {@link Cells#table} names, until the next
   * call.
   */
  double[] raises(int table);
}
