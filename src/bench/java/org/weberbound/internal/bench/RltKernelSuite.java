package org.weberbound.internal.bench;

import java.nio.file.Path;
import java.util.List;
import org.weberbound.InvalidInputException;
import org.weberbound.internal.bench.rlt.ReferenceNode;
import org.weberbound.internal.bench.rlt.SimplexRace;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.kernel.rlt.RltSamples;

/** The RLT kernel on each engine, and against a general simplex solver. */
final class RltKernelSuite {
  private static final int FACILITIES = 5;
  private static final List<Integer> CUSTOMERS = List.of(10, 20);
  private static final int NODES = 32;
  private static final int ROUNDS = 3;

  private RltKernelSuite() {}

  static List<ReferenceNode> generatedNodes(long seed) {
    return CUSTOMERS.stream()
        .map(count -> ReferenceNode.generate(FACILITIES, count, seed))
        .toList();
  }

  /** Reads nodes whose problems are in the folder {@code instances} beside their file. */
  static List<ReferenceNode> readNodes(Path file) {
    Path folder = file.resolveSibling("instances");
    List<ReferenceNode> nodes =
        ReferenceNode.read(file, name -> SolveTrial.read(folder.resolve(name + ".json")));
    if (nodes.isEmpty()) {
      throw new InvalidInputException(file + " has no nodes");
    }
    return nodes;
  }

  static void compareEngines(Contenders engines, Report report) {
    report.table(
        "The RLT kernel, in nodes a second at " + ROUNDS + " rounds of ascent each.",
        engines.header("size"));
    for (int customers : CUSTOMERS) {
      report.row(
          FACILITIES + "x" + customers,
          () -> engines.rates(appetite -> nodes(customers, Math.max(NODES, appetite))));
    }
  }

  static void compareWithSimplex(
      Engine engine, List<ReferenceNode> nodes, double seconds, Report report) {
    report.table(
        "One node's bound from a cold start: ojAlgo's simplex against the Java engine, which stops at "
            + Figure.percent(SimplexRace.SHARE)
            + " of the simplex's value.",
        List.of("node", "simplex ms", "kernel ms", "ratio", "of its value"));
    for (ReferenceNode node : nodes) {
      report.row(node.name(), () -> figures(SimplexRace.againstSimplex(engine, node, seconds)));
    }
  }

  private static Contenders.Work nodes(int customers, int count) {
    KernelJob job = RltSamples.job(FACILITIES, customers, count, ROUNDS);
    return new Contenders.Work(job, count);
  }

  private static List<String> figures(SimplexRace.Comparison comparison) {
    return List.of(
        Figure.of(1e3 * comparison.simplexSeconds()),
        Figure.of(1e3 * comparison.kernelSeconds()),
        Figure.of(comparison.speedUp()),
        Figure.percent(comparison.share()));
  }
}
