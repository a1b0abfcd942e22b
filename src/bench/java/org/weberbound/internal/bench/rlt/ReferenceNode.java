package org.weberbound.internal.bench.rlt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.weberbound.Distance;
import org.weberbound.InvalidInputException;
import org.weberbound.Method;
import org.weberbound.Problem;
import org.weberbound.internal.heuristic.FirstPlan;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.NodeRelaxation;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;
import org.weberbound.internal.solve.MethodSupport;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A box of some problem, with rows A to F, Q, S and T, on which kernels are measured. */
public final class ReferenceNode {
  public final NodeRelaxation program;
  private final String name;

  private ReferenceNode(String name, RltRelaxation relaxation, ShipmentBox box) {
    this.name = name;
    program = NodeRelaxation.withoutCuts(relaxation, box);
  }

  /** Returns a seeded box of a seeded problem with random unit costs. */
  public static ReferenceNode generate(int facilities, int customers, long seed) {
    Instance instance =
        Instances.of(RandomNodes.problem(Distance.EUCLIDEAN, facilities, customers, seed, false));
    RltRelaxation relaxation = new RltRelaxation(instance);
    Plan plan = FirstPlan.of(instance, List.of(), seed, () -> true);
    String name = "random-" + facilities + "x" + customers + "-" + seed;
    return new ReferenceNode(name, relaxation, RandomNodes.box(relaxation, plan, seed));
  }

  /**
   * Reads a JSON list of objects, each with the name of an {@code instance} and the matrices {@code
   * l} and {@code u} of its shipments' ends, by facility and customer.
   *
   * @param problems finds the problem with a name
   */
  public static List<ReferenceNode> read(Path file, Function<String, Problem> problems) {
    List<ReferenceNode> nodes = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), file)) {
      require(json.nextToken() == JsonToken.START_ARRAY, "it must be in a list");
      while (json.nextToken() == JsonToken.START_OBJECT) {
        nodes.add(readNode(json, problems));
      }
    } catch (JacksonException | InvalidInputException e) {
      throw new InvalidInputException(
          file + ": node " + (nodes.size() + 1) + ": " + e.getMessage(), e);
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

  private static ReferenceNode readNode(JsonParser json, Function<String, Problem> problems) {
    String name = "";
    List<Double> lower = List.of();
    List<Double> upper = List.of();
    while (json.nextToken() == JsonToken.PROPERTY_NAME) {
      String field = json.currentName();
      json.nextToken();
      switch (field) {
        case "instance" -> name = json.getString();
        case "l" -> lower = readMatrix(json);
        case "u" -> upper = readMatrix(json);
        default -> json.skipChildren();
      }
    }
    require(!name.isEmpty(), "it names no instance");
    Problem problem = problems.apply(name);
    int customers = problem.customers().size();
    long links = (long) problem.facilities().size() * customers;
    require(lower.size() == links && upper.size() == links, "l and u need a number for each link");
    Instance instance = Instances.of(problem);
    MethodSupport.check(Method.RLT, instance);
    RltRelaxation relaxation = new RltRelaxation(instance);
    return new ReferenceNode(name, relaxation, boxOf(relaxation, customers, lower, upper));
  }

  /** Returns the numbers row by row. */
  private static List<Double> readMatrix(JsonParser json) {
    List<Double> numbers = new ArrayList<>();
    while (json.nextToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        numbers.add(json.getDoubleValue());
      }
    }
    return numbers;
  }

  private static ShipmentBox boxOf(
      RltRelaxation relaxation, int rowLength, List<Double> lower, List<Double> upper) {
    Instance instance = relaxation.instance;
    double unit = relaxation.amounts.unit;
    ShipmentBox box = relaxation.amounts.wholeBox();
    for (int i = 0; i < instance.facilityCount; i++) {
      for (int j = 0; j < instance.customers.count; j++) {
        int arc = relaxation.arc(i, j);
        int link = instance.facilitySource[i] * rowLength + instance.customers.source[j];
        box.lower[arc] = Math.round(lower.get(link) / unit);
        box.upper[arc] = Math.min(box.upper[arc], Math.round(upper.get(link) / unit));
      }
    }
    require(
        box.liesWithin(relaxation.amounts.wholeBox()),
        "an l is negative, or more than its link can carry");
    return box;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new InvalidInputException(fault);
    }
  }
}
