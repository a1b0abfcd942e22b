package org.weberbound;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.weberbound.internal.sweep.CountOutcome;
import org.weberbound.internal.sweep.NestedProblems;
import org.weberbound.internal.sweep.SweepRun;
import org.weberbound.internal.wording.ReadingOption;

/** Checks what a caller asks of a sweep, and joins the sweep to the caller's listeners. */
final class SweepSetup implements SweepRun.Listener {
  private final NestedProblems problems;
  private final SweepOptions sweep;
  private final Options options;

  SweepSetup(Problem problem, SweepOptions sweep, Options options) {
    if (options.checkpoint().isPresent() || options.certificate().isPresent()) {
      throw new InvalidInputException(
          "a checkpoint or a certificate belongs to one problem, so a sweep cannot have one");
    }
    int largest = sweep.counts().get(sweep.counts().size() - 1);
    checkFacilities(problem.facilities(), sweep.counts().get(0), largest);
    checkOpening(problem, sweep, largest);
    problems = new NestedProblems(new NestedProblems(problem).withCount(largest));
    this.sweep = sweep;
    this.options = options;
  }

  Sweep run(BiFunction<Problem, Options, Result> solver, BooleanSupplier stop) {
    SweepRun run = new SweepRun(solver, problems, options, this).withStop(stop);
    return new Sweep(run.run(sweep.counts(), sweep.fixedCost()));
  }

  @Override
  public void started(int count, double gap, boolean again) {
    sweep.started().accept(new SweepSearch(count, gap, again));
  }

  @Override
  public void finished(CountOutcome outcome) {
    sweep.finished().accept(new SweepEntry(problems, outcome));
  }

  private static void checkOpening(Problem problem, SweepOptions sweep, int largest) {
    if (sweep.counts().get(0) < problem.minOpen()) {
      throw new InvalidInputException(
          "the count %s is below the least number of open facilities, %s"
              .formatted(sweep.counts().get(0), problem.minOpen()));
    }
    for (Facility facility : problem.facilities().subList(0, largest)) {
      if (facility.isOptional() && sweep.fixedCost().isPresent()) {
        throw new InvalidInputException(
            "a sweep would charge its fixed cost for the optional facility \"%s\" even when it is closed; solve once, with %s"
                .formatted(facility.id(), ReadingOption.FACILITY_RANGE.with("A..B")));
      }
    }
  }

  private static void checkFacilities(List<Facility> facilities, int smallest, int largest) {
    if (largest > facilities.size()) {
      throw new InvalidInputException(
          "the largest count is %s, but the problem's facilities number only %s"
              .formatted(largest, facilities.size()));
    }
    for (Facility facility : facilities.subList(smallest, facilities.size())) {
      if (facility.anchor().isPresent()) {
        throw new InvalidInputException(
            "the count %s would drop the existing facility \"%s\"; list those with a place first,"
                    .formatted(smallest, facility.id())
                + " and include them in every count");
      }
    }
  }
}
