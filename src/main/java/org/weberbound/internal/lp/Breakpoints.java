package org.weberbound.internal.lp;

/** The places along a direction where the dual function's slope falls, and by how much. */
public final class Breakpoints {
  public int size;
  public int[] column = new int[0];
  public double[] position = new double[0];
  private double[] fall = new double[0];

  /** Empties it, with room for so many. */
  public void clear(int room) {
    size = 0;
    if (column.length < room) {
      column = new int[2 * room];
      position = new double[column.length];
      fall = new double[column.length];
    }
  }

  public void add(int itsColumn, double itsPosition, double itsFall) {
    column[size] = itsColumn;
    position[size] = itsPosition;
    fall[size++] = itsFall;
  }

  /**
   * Returns the index of the breakpoint at which a slope is used up, or of the farthest one, after
   * moving all nearer ones in front of it.
   */
  public int select(double slope) {
    int low = 0;
    int high = size - 1;
    double left = slope;
    while (low < high) {
      int split = partition(low, high);
      double passed = 0;
      for (int k = low; k <= split; k++) {
        passed += fall[k];
      }
      if (passed < left) {
        left -= passed;
        low = split + 1;
      } else {
        high = split;
      }
    }
    return low;
  }

  /** Hoare's partition, which stays linear when many positions tie. */
  private int partition(int low, int high) {
    double pivot = position[(low + high) >>> 1];
    int left = low - 1;
    int right = high + 1;
    while (true) {
      do {
        left++;
      } while (position[left] < pivot);
      do {
        right--;
      } while (position[right] > pivot);
      if (left >= right) {
        return right;
      }
      swap(left, right);
    }
  }

  private void swap(int a, int b) {
    int index = column[a];
    column[a] = column[b];
    column[b] = index;
    double at = position[a];
    position[a] = position[b];
    position[b] = at;
    double held = fall[a];
    fall[a] = fall[b];
    fall[b] = held;
  }
}
