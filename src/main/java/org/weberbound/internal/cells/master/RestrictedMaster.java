package org.weberbound.internal.cells.master;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.PriceScales;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.SitePool;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.cells.pricing.Valuers;
import org.weberbound.internal.concurrent.Workers;
import org.weberbound.internal.engine.Engine;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.interior.Variables;
import org.weberbound.internal.kernel.master.MasterLayout;
import org.weberbound.internal.kernel.master.TurnParameters;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Goal;

/**
 * The master in which a site stands for every way of shipping from it, as a {@link SiteProgram}.
 */
public final class RestrictedMaster implements Master {
  private static final MasterParameters TUNED = MasterParameters.TUNED;

  /** A site with less weight than this is left out of the fractional plan. */
  private static final double LEAST_WEIGHT = 1e-4;

  private final NodeInstance nodeInstance;
  private final Instance instance;

  private final Valuers valuers;
  private final SiteProgram program;
  private final ProgramBuilder builder;
  private final InteriorSolver interiorPoint;
  private final MasterSolver sweeps;
  private final MasterSolver kernelSweeps;
  private final Engine engine;
  private final Workers workers;
  private final Comparator<TrialSite> alongLongerSide;
  private List<TrialSite> sites = List.of();
  private MasterSolver solver;
  private @Nullable Plan scaledBy;
  private double[] planScale = {};

  /** One program to solve, with what is needed to read its answer. */
  private record Task(
      CellNode node,
      List<TrialSite> sites,
      CountRows counts,
      Variables start,
      MasterSolver.Request request) {}

  public RestrictedMaster(
      NodeInstance nodeInstance, Valuers valuers, Engine engine, Workers workers) {
    this.engine = engine;
    this.workers = workers;
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    instance = nodeInstance.instance;

    program = new SiteProgram(instance.customers.demand);
    builder = new ProgramBuilder(nodeInstance, valuers, program, workers);
    interiorPoint = new InteriorSolver(program, engine);
    sweeps = new SiteSweeps(program, SiteSweeps.Form.onHost(program, workers), workers);
    kernelSweeps = new SiteSweeps(program, SiteSweeps.Form.inKernel(program, engine), workers);
    solver = interiorPoint;
    Box box = instance.customers.box();
    alongLongerSide =
        Comparator.comparingDouble(
            box.x1() - box.x0() > box.y1() - box.y0() ? TrialSite::x : TrialSite::y);
  }

  @Override
  public long work() {
    return builder.work() + interiorPoint.work() + sweeps.work() + kernelSweeps.work();
  }

  /**
   * The master can always stay where it is, so if its new prices prove less on its own sites, it
   * lacked links or credits that matter. It is then solved again with those.
   */
  @Override
  @SuppressWarnings("ReferenceEquality") // Plans are immutable and compare by identity.
  public Proposal propose(CellNode node, Tolerances tolerances, Goal goal, boolean trial) {
    CountRows counts = new CountRows(instance, node);
    if (scaledBy != goal.incumbent()) {
      scaledBy = goal.incumbent();
      planScale = nodeInstance.priceScales(scaledBy);
    }
    double[] priceScale =
        PriceScales.atPrices(planScale, node.prices().customer(), tolerances.unitCost());
    List<TrialSite> given = node.sites().stream().sorted(alongLongerSide).toList();
    List<BitSet> wanted = given.stream().map(site -> new BitSet()).toList();
    var request =
        new MasterSolver.Request(node.stabilisation(), tolerances, priceScale, trial, goal.stop());
    for (int retries = 0; ; retries++) {
      Variables start = builder.build(node, given, counts, wanted, request);

      solver = solverFor(node, trial);
      Task task = new Task(node, given, counts, start, request);
      Proposal proposal = proposalOf(solver.solve(start, request), task);
      if (proposal.pool().model() > node.value() - TUNED.drop() * tolerances.room()
          || retries == TUNED.retries()
          || goal.stop().getAsBoolean()
          || !addWanted(proposal.pool().valued(), wanted)) {
        return trial ? proposal : refined(proposal, task);
      }
    }
  }

  /**
   * Goes on while the answer is too rough, in the end with the interior point if that is
   * affordable. Prices that merely drift are not worth that: they mostly exploit the lack of sites.
   */
  private Proposal refined(Proposal first, Task task) {
    Proposal proposal = first;
    while (isRough(proposal, task, proposal.pending()) && !task.request.stop().getAsBoolean()) {
      Optional<MasterSolver.Solution> finer = solver.refine();
      if (finer.isEmpty()) {
        if (solver == interiorPoint || !affordsInteriorPoint() || !isRough(proposal, task, 0)) {
          break;
        }
        solver = interiorPoint;
        finer = Optional.of(solver.solve(task.start, task.request));
      }
      proposal = proposalOf(finer.get(), task);
    }
    return proposal;
  }

  private boolean affordsInteriorPoint() {
    return program.links < TUNED.manyLinks() && interiorPoint.iterationWork() < TUNED.mostWork();
  }

  private Proposal proposalOf(MasterSolver.Solution solution, Task task) {
    Tolerances tolerances = task.request.tolerances();
    sites = task.counts.reweighted(task.sites, solution.point().weight(), solution.point().mu());
    double least = TUNED.leastCutPrice() * tolerances.room() / instance.facilityCount;
    Prices prices =
        builder
            .read(solution.point(), task.node, task.counts, least)
            .shortenedWithin(tolerances.finest(), instance.customers.demand);
    return new Proposal(
        new SitePool(nodeInstance, valuers, task.node.placements(), prices, sites, tolerances),
        sites,
        solution.infeasibility() * tolerances.openCount() / instance.customers.totalDemand,
        solution.pending());
  }

  /**
   * Returns whether the prices prove so much less than the master's optimum that it matters.
   *
   * @param onItsWay what they may yet gain by drifting
   */
  private static boolean isRough(Proposal proposal, Task task, double onItsWay) {
    SitePool pool = proposal.pool();
    Tolerances tolerances = task.request.tolerances();
    double optimum = Math.max(pool.saddle(), task.node.value());
    double pending =
        optimum < tolerances.cutoff() && proposal.infeasibility() < TUNED.held() ? onItsWay : 0;
    return optimum + pending - pool.model()
        > Math.max(TUNED.rough() * tolerances.room(), (optimum - tolerances.cutoff()) / 2);
  }

  /** Returns whether any site served a customer or earned a credit that its program lacked. */
  private boolean addWanted(List<Valued> valued, List<BitSet> wanted) {
    boolean lacking = false;
    for (int s = 0; s < valued.size(); s++) {
      BitSet served = new BitSet();
      Arrays.stream(valued.get(s).served()).forEach(served::set);
      wanted.get(s).or(served);
      Arrays.stream(program.customersOf(s)).forEach(served::clear);
      int[] rows = program.siteRows[s];
      lacking |=
          !served.isEmpty()
              || Arrays.stream(valued.get(s).site().saturation().cuts())
                  .anyMatch(cut -> Arrays.binarySearch(rows, program.firstCutRow + cut) < 0);
    }
    return lacking;
  }

  @Override
  public StepControl judge(StepControl.Outcome outcome) {
    return solver.judge(outcome);
  }

  @Override
  public boolean carriesOver() {
    return solver.carriesOver();
  }

  @Override
  public FractionalPlan plan() {
    int[] kept =
        IntStream.range(0, sites.size())
            .filter(s -> sites.get(s).isUsed() || sites.get(s).weight() > LEAST_WEIGHT)
            .toArray();
    FractionalPlan.Outlet[] outlets = new FractionalPlan.Outlet[kept.length];
    workers.forEach(
        kept.length,
        program.sitesPerPiece(),
        k ->
            outlets[k] =
                new FractionalPlan.Outlet(
                    sites.get(kept[k]), program.customersOf(kept[k]), solver.shares(kept[k])));
    return new FractionalPlan(List.of(outlets));
  }

  private MasterSolver solverFor(CellNode node, boolean trial) {
    boolean small =
        instance.customers.count < TUNED.fewCustomers()
            || (program.links < TUNED.fewLinks()
                && interiorPoint.iterationWork() < TUNED.littleWork());
    boolean stalled =
        !trial
            && node.rounds() > (node.depth() == 0 ? TUNED.rootPatience() : TUNED.patience())
            && affordsInteriorPoint();
    if (small || stalled) {
      return interiorPoint;
    }
    return suitsKernel(node) && engine.offloads(Kernel.MASTER) ? kernelSweeps : sweeps;
  }

  /** The deeper a node, the more others there are to share its launches. */
  private boolean suitsKernel(CellNode node) {
    return (1L + node.depth()) * program.links >= TurnParameters.TUNED.leastLinks()
        && program.links <= TurnParameters.TUNED.mostLinks()
        && program.mostSegmentsOfSite() <= MasterLayout.MOST_SEGMENTS;
  }
}
