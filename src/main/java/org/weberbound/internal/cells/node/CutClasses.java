package org.weberbound.internal.cells.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.weberbound.internal.model.CustomerBlocks;

/** Sorts a node's customers into classes that lie in the same cuts. Immutable. */
public final class CutClasses {
  public final List<RoundingCut> cuts;

  /** By customer. */
  public final int[] classOf;

  /** By class: the positions of its cuts, ascending. */
  public final int[][] cutsOf;

  /** By cut: its classes, ascending. */
  public final int[][] classesOf;

  /** By block of customers: the classes that occur in it. */
  public final int[][] inBlock;

  /** By group and cut. */
  public final Credit[][] credits;

  public CutClasses(NodeInstance nodeInstance, List<RoundingCut> cuts) {
    this.cuts = cuts;
    classOf = new int[nodeInstance.instance.customers.count];
    List<int[]> lists = new ArrayList<>(List.<int[]>of(new int[0]));
    for (int k = 0; k < cuts.size(); k++) {
      refine(k, lists);
    }
    for (int j = nodeInstance.uncutCustomers(); j < classOf.length; j++) {
      classOf[j] = classOf[nodeInstance.whole(j)];
    }
    cutsOf = withoutEmptied(lists);
    classesOf = transposed(cutsOf, cuts.size());
    inBlock = new int[nodeInstance.blocks.count][];
    Arrays.setAll(inBlock, this::classesIn);
    credits =
        nodeInstance.instance.groups().stream()
            .map(
                group ->
                    cuts.stream().map(cut -> cut.creditFor(group.terms())).toArray(Credit[]::new))
            .toArray(Credit[][]::new);
  }

  /** Moves a cut's customers to new classes. */
  private void refine(int cut, List<int[]> lists) {
    int[] successor = new int[lists.size()];
    BitSet customers = cuts.get(cut).customers();
    for (int j = customers.nextSetBit(0); j >= 0; j = customers.nextSetBit(j + 1)) {
      int old = classOf[j];
      if (successor[old] == 0) {
        int[] longer = Arrays.copyOf(lists.get(old), lists.get(old).length + 1);
        longer[longer.length - 1] = cut;
        successor[old] = lists.size();
        lists.add(longer);
      }
      classOf[j] = successor[old];
    }
  }

  private int[][] withoutEmptied(List<int[]> lists) {
    int[] number = new int[lists.size()];
    Arrays.fill(number, -1);
    List<int[]> kept = new ArrayList<>();
    for (int j = 0; j < classOf.length; j++) {
      if (number[classOf[j]] < 0) {
        number[classOf[j]] = kept.size();
        kept.add(lists.get(classOf[j]));
      }
      classOf[j] = number[classOf[j]];
    }
    return kept.toArray(int[][]::new);
  }

  private static int[][] transposed(int[][] lists, int count) {
    int[] sizes = new int[count];
    for (int[] list : lists) {
      for (int item : list) {
        sizes[item]++;
      }
    }
    int[][] holders = new int[count][];
    Arrays.setAll(holders, item -> new int[sizes[item]]);
    for (int holder = lists.length - 1; holder >= 0; holder--) {
      for (int item : lists[holder]) {
        holders[item][--sizes[item]] = holder;
      }
    }
    return holders;
  }

  private int[] classesIn(int block) {
    int[] found = new int[CustomerBlocks.SIZE];
    int count = 0;
    int end = Math.min(classOf.length, (block + 1) * CustomerBlocks.SIZE);
    for (int j = block * CustomerBlocks.SIZE; j < end; j++) {
      int at = 0;
      while (at < count && found[at] != classOf[j]) {
        at++;
      }
      found[at] = classOf[j];
      count = Math.max(count, at + 1);
    }
    return Arrays.copyOf(found, count);
  }
}
