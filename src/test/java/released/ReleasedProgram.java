package released;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.weberbound.Backend;
import org.weberbound.Cancellation;
import org.weberbound.Customer;
import org.weberbound.Distance;
import org.weberbound.Facility;
import org.weberbound.InfeasibleException;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Progress;
import org.weberbound.Result;
import org.weberbound.Shipment;
import org.weberbound.Site;
import org.weberbound.Solver;
import org.weberbound.Statistics;
import org.weberbound.Status;
import org.weberbound.UnsavedException;

/**
 * A user's program for the first release. It must never change: released-program.jar is this file
 * as javac compiled it against that release's jar. Its switches have no default on purpose.
 */
public final class ReleasedProgram implements Function<Path, List<String>> {
  private final List<String> lines = new ArrayList<>();

  /** Solves a few problems with files in a folder, and returns what it saw. */
  @Override
  public List<String> apply(Path folder) {
    Solver.Builder builder = Solver.builder().backend(Backend.JAVA).devices(List.of());
    try (Solver solver = builder.threads(1).problemsInFlight(1).warnings(lines::add).build()) {
      solveAndResume(solver, folder);
      solveBatch(solver);
      meetRefusals(solver);
    }
    assembleResult();
    return lines;
  }

  private static Problem towns(double capacity) {
    return Problem.inPlane()
        .name("towns")
        .distance(Distance.parse("manhattan"))
        .customer("a", new Location(0, 0), 3)
        .customer(new Customer("b", new Location(4, 0), 1))
        .customer("c", new Location(50, 0), 2)
        .facility(Facility.of("old", capacity).fixedAt(new Location(50, 5)))
        .facilities(1, capacity)
        .costs(new double[][] {{Problem.FORBIDDEN, 1, 1}, {1, 1, 1}})
        .build();
  }

  private void solveAndResume(Solver solver, Path folder) {
    List<Progress> seen = new ArrayList<>();
    Options options =
        Options.defaults()
            .withGap(1e-6)
            .withTimeLimit(Duration.ofMinutes(5))
            .withMethod(Method.CELLS)
            .withSeed(7)
            .withProgress(seen::add)
            .withCancellation(new Cancellation())
            .withCertificate(folder.resolve("proof"))
            .withCheckpoint(folder.resolve("checkpoint"))
            .withCheckpointInterval(Duration.ofHours(1));
    Result result = solver.solve(towns(4), options);
    lines.add(describe(result) + ", bound " + Math.round(result.lowerBound()));
    for (Site site : result.sites()) {
      lines.add(
          site.facility() + " at " + Math.round(site.location().x()) + " ships " + site.load());
    }
    for (Shipment shipment : result.shipments()) {
      lines.add(shipment.facility() + " to " + shipment.customer() + ": " + shipment.amount());
    }
    lines.add("last progress " + Math.round(seen.get(seen.size() - 1).cost()));
    lines.add("resumed " + describe(solver.solve(towns(4), options.withStart(result))));
  }

  private void solveBatch(Solver solver) {
    solver.solveAll(
        List.of(4.0, 2.0),
        ReleasedProgram::towns,
        Options.defaults(),
        outcome ->
            lines.add(
                "capacity "
                    + outcome.item()
                    + ": "
                    + outcome
                        .result()
                        .map(ReleasedProgram::describe)
                        .orElseGet(() -> outcome.failure().orElseThrow().getClass().getName())));
  }

  private void meetRefusals(Solver solver) {
    try {
      solver.solve(towns(2));
    } catch (InfeasibleException e) {
      lines.add("short by " + e.shortfall());
    }
    try {
      Problem.onGlobe().customer("far", Location.latLon(91, 0), 1).facilities(1, 1).build();
    } catch (InvalidInputException e) {
      lines.add("refused");
    }
  }

  private void assembleResult() {
    Result result =
        new Result(
            Status.TIME_LIMIT,
            8,
            6,
            List.of(new Site("f", new Location(1, 2), 3, 0)),
            List.of(new Shipment("f", "c", 3)),
            new Statistics(Method.RLT, Backend.CUDA, "card", 1, 2),
            List.of(new Progress(2, 1, 6, 8)));
    Result kept = new UnsavedException("full", new IllegalStateException(), result).result();
    lines.add(kept + ", gap " + kept.gap() + ", " + describe(Distance.lp(1.5)));
  }

  private static String describe(Result result) {
    String status =
        switch (result.status()) {
          case OPTIMAL -> "proven";
          case TIME_LIMIT, INTERRUPTED -> "unproven";
        };
    String method =
        switch (result.statistics().method()) {
          case CELLS -> "cells";
          case AUTO, RLT -> "another method";
        };
    String backend =
        switch (result.statistics().backend()) {
          case JAVA -> "Java";
          case AUTO, CUDA, OPENCL -> "a device";
        };
    return status + " " + Math.round(result.cost()) + " by " + method + " on " + backend;
  }

  private static String describe(Distance distance) {
    return switch (distance.kind()) {
      case LP -> "power " + distance.power();
      case EUCLIDEAN, MANHATTAN, SQUARED, GREAT_CIRCLE -> distance.toString();
    };
  }
}
