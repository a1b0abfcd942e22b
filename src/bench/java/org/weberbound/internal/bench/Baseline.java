package org.weberbound.internal.bench;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InvalidInputException;
import org.weberbound.Problem;
import org.weberbound.internal.generate.InstanceJson;
import org.weberbound.internal.output.AtomicFile;
import org.weberbound.internal.output.Numbers;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Another solver to measure against. It is run as {@code COMMAND INSTANCE.json SECONDS GAP} and
 * ends with a line of JSON: cost, lower_bound, seconds, and if it likes nodes, cell_evaluations and
 * pricing_seconds.
 */
public final class Baseline implements Rival {
  /** It may print as few as ten digits. */
  private static final double PRINTING_ERROR = 2e-9;

  private final List<String> command;

  private Baseline(List<String> command) {
    this.command = command;
  }

  /** Takes a program's path, which may hold spaces, or a program and its first arguments. */
  public static Baseline of(String commandLine) {
    List<String> words =
        new File(commandLine).isFile()
            ? List.of(new File(commandLine).getAbsolutePath())
            : List.of(commandLine.strip().split("\\s+"));
    File program = new File(words.get(0));
    boolean onPath = program.getParent() == null && !commandLine.isBlank();
    if (!onPath && !(program.isFile() && program.canExecute())) {
      throw new InvalidInputException("the baseline '" + commandLine + "' is not a program");
    }
    return new Baseline(words);
  }

  /** Returns whether a problem is the classic one. On another a baseline may answer wrongly. */
  static boolean covers(Problem problem) {
    return problem.distance().equals(Distance.EUCLIDEAN)
        && problem.facilities().stream()
            .allMatch(each -> each.anchor().isEmpty() && each.capacity() != Facility.UNLIMITED)
        && IntStream.range(0, problem.facilities().size()).noneMatch(i -> forbids(problem, i));
  }

  @Override
  public String label() {
    return "baseline";
  }

  @Override
  public Optional<Figures> solve(Path instance, Settings settings) {
    Problem problem = SolveTrial.read(instance);
    return covers(problem) ? Optional.of(solve(problem, settings)) : Optional.empty();
  }

  /**
   * Runs it on one problem.
   *
   * @throws TrialFailure if it gives no answer
   */
  Figures solve(Problem problem, Settings settings) {
    try (Scratch scratch = new Scratch()) {
      Path instance = scratch.file("instance.json");
      AtomicFile.writeText(instance, out -> InstanceJson.write(problem, out));
      List<String> words = new ArrayList<>(command);
      words.add(instance.toString());
      words.add(Numbers.exact(settings.seconds()));
      words.add(Numbers.exact(settings.gap()));
      String answer = Subprocess.run(Subprocess.withoutSignalChaining(words), settings.patience(1));
      return parse(Subprocess.lastLine(answer), settings.gap(), problem.customers().size());
    } catch (TrialFailure failure) {
      throw new TrialFailure("the baseline failed: " + failure.getMessage());
    }
  }

  static Figures parse(String line, double wantedGap, int customers) {
    Map<String, Double> numbers = numbers(line);
    double cost = numbers.getOrDefault("cost", Double.NaN);
    double bound = numbers.getOrDefault("lower_bound", Double.NaN);
    double seconds = numbers.getOrDefault("seconds", Double.NaN);
    if (Double.isNaN(cost + bound + seconds)) {
      throw new TrialFailure("expected JSON with cost, lower_bound and seconds, not: " + line);
    }
    double gap = cost > 0 ? (cost - bound) / cost : 0;
    return new Figures(
        seconds,
        numbers.getOrDefault("nodes", Double.NaN),
        gap,
        gap <= wantedGap + PRINTING_ERROR,
        numbers.getOrDefault("cell_evaluations", Double.NaN)
            * customers
            / numbers.getOrDefault("pricing_seconds", Double.NaN));
  }

  private static Map<String, Double> numbers(String line) {
    Map<String, Double> numbers = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), line)) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        for (String name = json.nextName(); name != null; name = json.nextName()) {
          if (json.nextToken().isNumeric()) {
            numbers.put(name, json.getDoubleValue());
          }
          json.skipChildren();
        }
      }
      return numbers;
    } catch (JacksonException notJson) {
      return Map.of();
    }
  }

  private static boolean forbids(Problem problem, int facility) {
    return problem.hasCosts()
        && IntStream.range(0, problem.customers().size())
            .anyMatch(customer -> problem.unitCost(facility, customer) == Problem.FORBIDDEN);
  }
}
