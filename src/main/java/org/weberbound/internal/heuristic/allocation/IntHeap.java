package org.weberbound.internal.heuristic.allocation;

import java.util.Arrays;

/** A binary heap on primitives: boxing showed in the profile. */
final class IntHeap {
  private double[] keys = new double[16];
  private int[] items = new int[16];
  private int size;

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  double topKey() {
    return keys[0];
  }

  int top() {
    return items[0];
  }

  void add(double key, int item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 4 * size);
      items = Arrays.copyOf(items, 4 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) / 2] > key) {
      hole = move((hole - 1) / 2, hole);
    }
    keys[hole] = key;
    items[hole] = item;
  }

  void removeTop() {
    double key = keys[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int least = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
      if (keys[least] >= key) {
        break;
      }
      hole = move(least, hole);
    }
    move(size, hole);
  }

  private int move(int from, int to) {
    keys[to] = keys[from];
    items[to] = items[from];
    return from;
  }
}
