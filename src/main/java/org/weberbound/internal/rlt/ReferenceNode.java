package org.weberbound.internal.rlt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.weberbound.Distance;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.heuristic.FirstPlan;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A box of some problem, with rows A to F, Q, S and T, on which kernels are measured. */
public final class ReferenceNode {
  final NodeProgram program;
  private final String name;

  private ReferenceNode(String name, Relaxation relaxation, ShipmentBox box) {
    this.name = name;
    program = NodeProgram.withoutCuts(relaxation, box);
  }

  /** Returns a seeded box of a seeded problem with random unit costs. */
  public static ReferenceNode generate(int facilities, int customers, long seed) {
    Instance instance =
        Instances.of(RltSamples.problem(Distance.EUCLIDEAN, facilities, customers, seed, false));
    Relaxation relaxation = new Relaxation(instance);
    Plan plan = FirstPlan.of(instance, List.of(), seed, () -> true);
    String name = "random-" + facilities + "x" + customers + "-" + seed;
    return new ReferenceNode(name, relaxation, RltSamples.box(relaxation, plan, seed));
  }

  /**
   * Reads a JSON list of objects, each with the name of an {@code instance} and the matrices {@code
   * l} and {@code u} of its shipments' ends, by facility and customer.
   *
   * @param problems finds the problem with a name
   */
  public static List<ReferenceNode> read(Path file, Function<String, Problem> problems) {
    List<ReferenceNode> nodes = new ArrayList<>();
    try {
      for (JsonNode entry : JsonMapper.shared().readTree(file)) {
        String name = entry.required("instance").stringValue();
        Instance instance = Instances.of(problems.apply(name));
        RltMethod.checkSupported(instance);
        Relaxation relaxation = new Relaxation(instance);
        nodes.add(new ReferenceNode(name, relaxation, boxOf(entry, relaxation)));
      }
    } catch (JacksonException e) {
      throw new InvalidInputException(
          file + ": node " + (nodes.size() + 1) + ": " + e.getOriginalMessage(), e);
    }
    return nodes;
  }

  public String name() {
    return name;
  }

  public int facilities() {
    return program.relaxation.amounts.facilities;
  }

  public int customers() {
    return program.relaxation.amounts.customers;
  }

  private static ShipmentBox boxOf(JsonNode entry, Relaxation relaxation) {
    Instance instance = relaxation.instance;
    ShipmentBox box = relaxation.amounts.wholeBox();
    for (int i = 0; i < instance.facilityCount; i++) {
      JsonNode lower = entry.required("l").required(instance.facilitySource[i]);
      JsonNode upper = entry.required("u").required(instance.facilitySource[i]);
      for (int j = 0; j < instance.customers.count; j++) {
        int arc = relaxation.arc(i, j);
        int source = instance.customers.source[j];
        box.lower[arc] = Math.round(lower.required(source).doubleValue() / relaxation.amounts.unit);
        long most = Math.round(upper.required(source).doubleValue() / relaxation.amounts.unit);
        box.upper[arc] = Math.min(box.upper[arc], most);
      }
    }
    if (!box.liesWithin(relaxation.amounts.wholeBox())) {
      throw new InvalidInputException("a node's l is negative, or more than its link can carry");
    }
    return box;
  }
}
