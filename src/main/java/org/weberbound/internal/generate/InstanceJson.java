package org.weberbound.internal.generate;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.weberbound.Customer;
import org.weberbound.Facility;
import org.weberbound.Location;
import org.weberbound.Problem;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.io.NumberOutput;

/** Writes a problem as an instance file, with a line for each facility, customer and cost row. */
public final class InstanceJson {
  private final Problem problem;
  private final Writer out;

  private InstanceJson(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
  }

  public static void write(Problem problem, Writer out) throws IOException {
    new InstanceJson(problem, out).writeAll();
  }

  private void writeAll() throws IOException {
    out.write("{\"name\": " + text(problem.name()));
    out.write(",\n \"distance\": " + text(problem.distance().toString()));
    int facilities = problem.facilities().size();
    writeList("facilities", facilities, i -> facility(problem.facilities().get(i)));
    writeList("customers", problem.customers().size(), j -> customer(problem.customers().get(j)));
    if (problem.hasCosts()) {
      writeList("costs", facilities, this::costRow);
    }
    out.write("}\n");
  }

  private void writeList(String name, int count, IntFunction<String> entries) throws IOException {
    out.write(",\n " + text(name) + ": [");
    for (int index = 0; index < count; index++) {
      out.write(index == 0 ? "\n  " : ",\n  ");
      out.write(entries.apply(index));
    }
    out.write("]");
  }

  private String facility(Facility facility) {
    return "{\"id\": "
        + text(facility.id())
        + (facility.capacity() == Facility.UNLIMITED ? "" : member("capacity", facility.capacity()))
        + facility.anchor().map(this::coordinates).orElse("")
        + (facility.radius() > 0 ? member("radius", facility.radius()) : "")
        + "}";
  }

  private String customer(Customer customer) {
    return "{\"id\": "
        + text(customer.id())
        + coordinates(customer.location())
        + member("demand", customer.demand())
        + "}";
  }

  private String coordinates(Location at) {
    return problem.isGeographic()
        ? member("lat", at.lat()) + member("lon", at.lon())
        : member("x", at.x()) + member("y", at.y());
  }

  private String costRow(int facility) {
    return IntStream.range(0, problem.customers().size())
        .mapToDouble(customer -> problem.unitCost(facility, customer))
        .mapToObj(cost -> cost == Problem.FORBIDDEN ? "null" : number(cost))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String member(String name, double value) {
    return ", \"" + name + "\": " + number(value);
  }

  /** Uses Jackson's shortest form, which unlike the JDK's is the same in every Java release. */
  private static String number(double value) {
    String digits = NumberOutput.toString(value, true);
    return digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
  }

  private static String text(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(value, quoted);
    return quoted.append('"').toString();
  }
}
