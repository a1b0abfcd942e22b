package org.weberbound;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.weberbound.internal.compare.CurrentPlan;
import org.weberbound.internal.compare.NetworkChange;
import org.weberbound.internal.input.problem.ProblemDraft;
import org.weberbound.internal.input.source.Source;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.ResultJson;
import org.weberbound.internal.verify.Fingerprint;

/**
 * Today's sites as they serve a problem's customers, to compare plans with. Its cost is reckoned
 * with that problem's distances, rates and suppliers, and every site is open. Where unit costs
 * differ between facilities, a site has those of the facility with its id, and must have such an
 * id. Unless the sites come with fixed or handling costs of their own, they get those in the same
 * way, or from a facility that is tied to their place. Immutable.
 */
public final class CurrentNetwork {
  private final Problem problem;
  private final CurrentPlan plan;

  private CurrentNetwork(Problem problem, CurrentPlan plan) {
    this.problem = problem;
    this.plan = plan;
  }

  /**
   * Takes an earlier result's open facilities for today's network. Its shipments are kept if they
   * meet this problem's demands at the cost that it states. Otherwise its sites serve the customers
   * at least cost, with no limit on their capacity.
   *
   * @throws InvalidInputException if its sites do not suit the problem
   */
  public static CurrentNetwork of(Problem problem, Result earlier) {
    return new CurrentNetwork(problem, CurrentPlan.ofResult(problem, earlier));
  }

  /**
   * Has these facilities, each at its anchor, serve the customers at least cost, under as many of
   * the problem's rules as they can keep. Interrupting the thread ends that search early, which
   * {@link #assumptions()} then says.
   *
   * @throws InvalidInputException if one has no anchor, or they cannot meet the demand
   */
  public static CurrentNetwork of(Problem problem, List<Facility> sites) {
    return new CurrentNetwork(problem, CurrentPlan.ofSites(problem, sites));
  }

  /**
   * Reads a file with the default options; see {@link #read(Problem, InputFile, ProblemReader)}.
   */
  public static CurrentNetwork read(Problem problem, Path file) {
    return read(problem, InputFile.of(file), ProblemReader.of(ReadOptions.defaults()));
  }

  /**
   * Reads today's network from a result's JSON or from a table of facilities, whichever the file
   * holds.
   *
   * @param reader reads a table, and tells its listeners how
   * @throws InvalidInputException naming the file and the cause
   */
  public static CurrentNetwork read(Problem problem, InputFile file, ProblemReader reader) {
    if (ResultJson.isResult(file.content().open())) {
      ResultFile stored = ResultFile.read(file.content().open(), file.name());
      return naming(file, () -> ofStored(problem, stored));
    }
    Source source = reader.sourceOf(file);
    List<Facility> sites = ProblemDraft.readSites(file.content(), source, problem.isGeographic());
    CurrentPlan plan = naming(file, () -> CurrentPlan.ofSites(problem, sites));
    return new CurrentNetwork(problem, plan.readWith(source.log().assumptions()));
  }

  private static CurrentNetwork ofStored(Problem problem, ResultFile stored) {
    if (stored.isGeographic() != problem.isGeographic()) {
      throw new InvalidInputException(
          "today's sites must be in "
              + (problem.isGeographic() ? "lat and lon" : "x and y")
              + ", as the customers are");
    }
    return of(problem, stored.result());
  }

  private static <T> T naming(InputFile file, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file.name() + ": " + e.getMessage(), e);
    }
  }

  /** Returns what today's cost is made of. */
  public CostParts costParts() {
    return plan.figures().costParts();
  }

  /**
   * Returns a sentence for each rule of the problem that today's network breaks. With any, a plan
   * may cost more because it does more.
   */
  public List<String> brokenRules() {
    return plan.brokenRules();
  }

  /** Returns today's total cost. */
  public double cost() {
    return plan.figures().result().cost();
  }

  /** Returns today's sites, in the order given. */
  public List<Site> sites() {
    return plan.figures().result().sites();
  }

  /** Returns today's shipments. */
  public List<Shipment> shipments() {
    return plan.figures().result().shipments();
  }

  /**
   * Returns how the shipments and their cost were arrived at and which rules they break, in
   * sentences for people.
   */
  public List<String> assumptions() {
    return plan.assumptions();
  }

  /**
   * Returns what a result of the problem saves and changes.
   *
   * @throws InvalidInputException if the result's facilities or customers are not the problem's
   */
  public Comparison compareWith(Result result) {
    ResultChecks.checkBelongsTo(problem, result);
    return new Comparison(changeTo(new PlanFigures(problem, result)));
  }

  /** Refuses a problem for which today's cost would be another. */
  void checkServes(Problem other) {
    boolean same =
        other.equals(problem)
            || (other.customers().equals(problem.customers())
                && other.distance().equals(problem.distance())
                && other.isGeographic() == problem.isGeographic()
                && ((isPlain(other) && isPlain(problem)) || hasSameTerms(other)));
    if (!same) {
      throw new InvalidInputException("today's network was made for another problem");
    }
  }

  /** Returns whether nothing but its customers and distance bears on today's cost. */
  private static boolean isPlain(Problem problem) {
    return problem.isBasic() && !problem.hasCosts();
  }

  private boolean hasSameTerms(Problem other) {
    return other.facilities().equals(problem.facilities())
        && Arrays.equals(Fingerprint.of(other), Fingerprint.of(problem));
  }

  NetworkChange changeTo(PlanFigures figures) {
    return new NetworkChange(plan, figures);
  }

  @Override
  public String toString() {
    return "CurrentNetwork[" + sites().size() + " sites, cost " + cost() + "]";
  }
}
