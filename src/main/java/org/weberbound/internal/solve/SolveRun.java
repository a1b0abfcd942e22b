package org.weberbound.internal.solve;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.weberbound.Cancellation;
import org.weberbound.InvalidInputException;
import org.weberbound.Location;
import org.weberbound.Method;
import org.weberbound.Options;
import org.weberbound.Problem;
import org.weberbound.Progress;
import org.weberbound.Result;
import org.weberbound.Statistics;
import org.weberbound.Status;
import org.weberbound.UnsavedException;
import org.weberbound.internal.cells.CellMethod;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.Workload;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Instances;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.output.HeapAdvice;
import org.weberbound.internal.output.Numbers;
import org.weberbound.internal.rlt.RltMethod;
import org.weberbound.internal.search.BoundingMethod;
import org.weberbound.internal.search.Goal;
import org.weberbound.internal.search.Node;
import org.weberbound.internal.search.NodeCodec;
import org.weberbound.internal.search.PlanSearch;
import org.weberbound.internal.search.Restarts;
import org.weberbound.internal.search.Search;
import org.weberbound.internal.search.SearchLimits;
import org.weberbound.internal.search.SearchObserver;
import org.weberbound.internal.search.SearchState;
import org.weberbound.internal.store.SearchRecords;

/** One solve, from problem to result. */
public final class SolveRun {
  /** The share of the heap that open nodes may take before the search turns depth first. */
  private static final double NODE_HEAP_SHARE = 0.3;

  private final long startNanos = System.nanoTime();
  private final Problem problem;
  private final Options options;
  private final Workers workers;
  private final Method method;
  private final double timeLimit;
  private final ProgressRecorder recorder;
  private final Thread caller = Thread.currentThread();
  private BooleanSupplier ownerStop = () -> false;
  private Consumer<String> warnings = warning -> {};
  private Consumer<String> notes = note -> {};
  private boolean heuristics = true;
  private boolean outOfMemory;
  private long nodeMemory = (long) (NODE_HEAP_SHARE * Runtime.getRuntime().maxMemory());

  /** Starts the clock. */
  public SolveRun(Problem problem, Options options, Workers workers) {
    this.problem = problem;
    this.options = options;
    this.workers = workers;
    // Cells were the faster on every instance measured, the smallest included.
    method = options.method() == Method.AUTO ? Method.CELLS : options.method();
    Duration limit = options.timeLimit();
    timeLimit = limit.toSeconds() + limit.toNanosPart() / 1e9;
    recorder = new ProgressRecorder(options.progress());
  }

  /** Leaves the finding of plans to the tree alone, so that tests show the bounds to be enough. */
  public SolveRun withoutHeuristics() {
    heuristics = false;
    return this;
  }

  /** Sets the bytes that open nodes may take before the search turns depth first. */
  public SolveRun withNodeMemory(long bytes) {
    nodeMemory = bytes;
    return this;
  }

  /** Also ends the search when {@code stop} says so. */
  public SolveRun withStop(BooleanSupplier stop) {
    ownerStop = stop;
    return this;
  }

  /** Reports faults that the search outlives, such as a checkpoint that could not be saved. */
  public SolveRun withWarnings(Consumer<String> listener) {
    warnings = listener;
    return this;
  }

  /** Reports what is no fault, such as that a checkpoint is resumed. */
  public SolveRun withNotes(Consumer<String> listener) {
    notes = listener;
    return this;
  }

  /** Solves the problem on the engine that {@code engines} picks for it. */
  public Result solve(Function<Workload, Engine> engines) {
    checkStart();
    Instance instance = Instances.of(problem);
    MethodSupport.check(method, instance);
    Feasibility.check(problem, instance);
    try (SearchRecords records = SearchRecords.open(problem, instance, options, method, warnings)) {
      Kernel kernel = method == Method.RLT ? Kernel.RLT : Kernel.CELLS;
      Engine engine =
          engines.apply(
              new Workload(kernel, instance.facilityCount, instance.customers.count, timeLimit));
      if (instance.customers.count == 0) {
        IdleNetwork idle = new IdleNetwork(problem);
        records.finishWithoutSearch(idle.lowerBound());
        Progress end = new Progress(seconds(), 0, idle.lowerBound(), idle.cost());
        return idle.result(statistics(engine, end), recorder.finish(end));
      }
      if (method == Method.RLT) {
        return search(
            instance, new RltMethod(instance, engine, workers, heuristics), records, engine);
      }
      CellMethod cells = new CellMethod(instance, engine, workers, heuristics, records.proofLog());
      return search(instance, cells, records, engine);
    }
  }

  private void checkStart() {
    List<Location> start = options.start();
    if (start.size() > problem.facilities().size()) {
      throw new InvalidInputException(
          "the start has "
              + start.size()
              + " sites, but the problem has "
              + problem.facilities().size()
              + " facilities");
    }
    for (int i = 0; i < start.size(); i++) {
      Location at = start.get(i);
      boolean valid =
          problem.isGeographic()
              ? Math.abs(at.lat()) <= 90 && at.lon() >= -180 && at.lon() <= 360
              : Math.abs(at.x()) <= 1e30 && Math.abs(at.y()) <= 1e30;
      if (!valid) {
        throw new InvalidInputException(
            "start[" + i + "]: " + at + " is not a place in this problem");
      }
    }
  }

  private <N extends Node> Result search(
      Instance instance, BoundingMethod<N> bounding, SearchRecords records, Engine engine) {
    PlanSources plans = new PlanSources(instance, engine, this::shouldStop);
    SearchState<N> start =
        records
            .resume(bounding.codec())
            .map(this::noteResumption)
            .orElseGet(
                () -> {
                  Plan first =
                      plans.first(
                          options.start(),
                          options.seed(),
                          heuristics ? this::shouldStop : () -> true);
                  return new SearchState<>(
                      first, List.of(bounding.root(first)), Double.POSITIVE_INFINITY, 0);
                });
    Restarts restarts = records.restarts();
    PlanSearch planSearch =
        heuristics && !shouldStop() ? plans.searchFrom(start.incumbent()) : PlanSearch.NONE;
    SearchObserver<N> observer =
        (nodes, lowerBound, plan, state) -> {
          double cost = plan.isFeasible() ? plan.cost : Double.POSITIVE_INFINITY;
          recorder.update(
              new Progress(seconds(), nodes, restarts.proven(lowerBound, plan.upperBound), cost));
          records.saveIfDue(state, bounding.codec());
        };
    SearchState<N> end =
        restarts.searchToGap(
            options.gap(),
            start,
            bounding,
            (from, gap) -> {
              SearchLimits limits = new SearchLimits(gap, this::shouldStop, nodeMemory);
              Search<N> search =
                  new Search<>(bounding, planSearch, workers, limits, options.seed(), from);
              SearchState<N> reached = search.run(observer);
              outOfMemory |= search.ranOutOfMemory();
              return reached;
            });
    if (!end.incumbent().isFeasible()) {
      throw withoutPlan(instance, end, records, bounding.codec());
    }
    Result result = explainEnding(result(instance, end, restarts.proven(end), engine));
    try {
      records.finish(end, bounding.codec());
    } catch (InvalidInputException e) {
      throw new UnsavedException(String.valueOf(e.getMessage()), e, result);
    }
    return result;
  }

  /** Returns what to throw for a search that found no plan. One that may yet find one is saved. */
  private <N extends Node> RuntimeException withoutPlan(
      Instance instance, SearchState<N> end, SearchRecords records, NodeCodec<N> codec) {
    double bound = records.restarts().proven(end);
    if (bound >= end.incumbent().upperBound) {
      return Obstacles.proven(problem, instance, end.incumbent());
    }
    records.saveWithoutPlan(end, codec);
    Status status = seconds() >= timeLimit && !outOfMemory ? Status.TIME_LIMIT : Status.INTERRUPTED;
    return Obstacles.unresolved(problem, instance, end.incumbent(), status, bound);
  }

  private <N extends Node> SearchState<N> noteResumption(SearchState<N> saved) {
    notes.accept(
        "Resuming the search in %s after %s, with %s%s."
            .formatted(
                options.checkpoint().orElseThrow(),
                Numbers.counted(saved.nodes(), "node", "nodes"),
                saved.incumbent().isFeasible()
                    ? "a plan that costs " + Numbers.rounded(saved.incumbent().cost)
                    : "no plan yet",
                options.start().isEmpty() ? "" : "; the starting sites are not used"));
    return saved;
  }

  /** The status alone cannot tell a search that gave up from one that was told to stop. */
  private Result explainEnding(Result result) {
    if (outOfMemory && result.status() != Status.OPTIMAL) {
      warnings.accept("the search stopped early, " + HeapAdvice.text());
      return result.withOutOfMemory(true);
    }
    if (result.status() == Status.INTERRUPTED && !shouldStop()) {
      warnings.accept(
          "the search stopped early, as the arithmetic's precision proves no gap below "
              + Numbers.gap(result.gap())
              + " here");
    }
    return result;
  }

  private Result result(Instance instance, SearchState<?> end, double lowerBound, Engine engine) {
    Plan plan = end.incumbent();
    Status status = Status.INTERRUPTED;
    if (lowerBound >= Goal.cutoff(plan.cost, options.gap())) {
      status = Status.OPTIMAL;
    } else if (seconds() >= timeLimit && !outOfMemory) {
      status = Status.TIME_LIMIT;
    }
    var sites = PlanTranslation.sites(problem, instance, plan);
    var shipments = PlanTranslation.shipments(problem, instance, plan);
    Progress last = new Progress(seconds(), end.nodes(), lowerBound, plan.cost);
    Result result =
        new Result(
            status,
            plan.cost,
            lowerBound,
            sites,
            shipments,
            statistics(engine, last),
            recorder.finish(last));
    return PlanTranslation.withNetwork(result, problem, instance, plan);
  }

  private Statistics statistics(Engine engine, Progress last) {
    return new Statistics(method, engine.backend(), engine.device(), last.nodes(), last.seconds());
  }

  private boolean shouldStop() {
    return seconds() >= timeLimit
        || caller.isInterrupted()
        || ownerStop.getAsBoolean()
        || options.cancellation().map(Cancellation::isCancelled).orElse(false);
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
