package org.weberbound.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.weberbound.internal.verify.CertificateReader.StatedCut;

/** A step's cuts, and its customers sorted into classes that lie in the same ones. Immutable. */
final class StepCuts {
  final List<CheckedCut> cuts = new ArrayList<>();

  /** By customer of the node. A customer that was cut off another is in that one's cuts. */
  final int[] classOf;

  /** By class: the positions of its cuts. */
  final List<int[]> cutsOf = new ArrayList<>();

  StepCuts(List<StatedCut> stated, NodeDemands demands) {
    classOf = new int[demands.amount.length];
    cutsOf.add(new int[0]);
    for (StatedCut cut : stated) {
      Map<Integer, Integer> successors = new HashMap<>();
      Sum demand = new Sum();
      demands
          .withParts(cut.customers())
          .forEach(
              j -> {
                demand.add(demands.amount[j]);
                classOf[j] = successors.computeIfAbsent(classOf[j], this::extended);
              });
      cuts.add(CheckedCut.of(cut.price(), cut.unit(), demand.lower()));
    }
  }

  /** Returns a new class, which is also in the cut that is being added. */
  private int extended(int old) {
    cutsOf.add(
        IntStream.concat(Arrays.stream(cutsOf.get(old)), IntStream.of(cuts.size())).toArray());
    return cutsOf.size() - 1;
  }

  /** Returns the sum over a class's cuts of a value by cut. */
  double sum(int customerClass, double[] byCut) {
    double sum = 0;
    for (int cut : cutsOf.get(customerClass)) {
      sum += byCut[cut];
    }
    return sum;
  }
}
