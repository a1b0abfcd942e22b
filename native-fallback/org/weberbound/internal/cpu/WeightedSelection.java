package org.weberbound.internal.cpu;

/** Finds where items, taken in the order of their positions, have used up an amount. */
final class WeightedSelection {
  int size;
  int[] item = {};
  float[] position = {};
  private float[] weight = {};

  /** Empties it, with room for so many items. */
  void clear(int room) {
    size = 0;
    if (item.length < room) {
      item = new int[2 * room];
      position = new float[item.length];
      weight = new float[item.length];
    }
  }

  void add(int itsItem, float itsPosition, float itsWeight) {
    item[size] = itsItem;
    position[size] = itsPosition;
    weight[size++] = itsWeight;
  }

  /**
   * Returns the index of that item, or of the farthest, after moving all nearer ones in front of
   * it.
   */
  int select(double amount) {
    int low = 0;
    int high = size - 1;
    double left = amount;
    while (low < high) {
      int split = partition(low, high);
      double passed = 0;
      for (int k = low; k <= split; k++) {
        passed += weight[k];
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

  private int partition(int low, int high) {
    float pivot = position[(low + high) >>> 1];
    int up = low - 1;
    int down = high + 1;
    while (true) {
      do {
        up++;
      } while (position[up] < pivot);
      do {
        down--;
      } while (position[down] > pivot);
      if (up >= down) {
        return down;
      }
      swap(up, down);
    }
  }

  private void swap(int a, int b) {
    int its = item[a];
    float at = position[a];
    float held = weight[a];
    item[a] = item[b];
    position[a] = position[b];
    weight[a] = weight[b];
    item[b] = its;
    position[b] = at;
    weight[b] = held;
  }
}
