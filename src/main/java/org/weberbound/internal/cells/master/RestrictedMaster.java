package org.weberbound.internal.cells.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.cells.node.CellNode;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.FractionalPlan;
import org.weberbound.internal.cells.node.NodeInstance;
import org.weberbound.internal.cells.node.Placements;
import org.weberbound.internal.cells.node.PriceScales;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.RoundingCut;
import org.weberbound.internal.cells.node.Tolerances;
import org.weberbound.internal.cells.node.TrialSite;
import org.weberbound.internal.cells.pricing.SitePool;
import org.weberbound.internal.cells.pricing.Valued;
import org.weberbound.internal.cells.pricing.Valuers;
import org.weberbound.internal.geometry.Box;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.search.Goal;

/** Proposes the next prices, and a fractional plan, from the sites known so far. */
public final class RestrictedMaster {
  private static final MasterParameters TUNED = MasterParameters.TUNED;

  /** A site with less weight than this is left out of the fractional plan. */
  private static final double LEAST_WEIGHT = 1e-4;

  private final NodeInstance nodeInstance;
  private final Instance instance;
  private final List<Group> groups;
  private final Valuers valuers;
  private final SiteProgram program;
  private final ProgramBuilder builder;
  private final InteriorPoint interiorPoint;
  private final MasterSolver sweeps;
  private final Comparator<TrialSite> alongLongerSide;
  private List<TrialSite> sites = List.of();
  private MasterSolver solver;
  private @Nullable Plan scaledBy;
  private double[] planScale = {};

  /**
   * The master's answer.
   *
   * @param pool the new prices, and the sites valued there
   * @param sites with their new weights
   * @param infeasibility what the limit on the prices' step left wrongly served, in facilities'
   *     loads
   * @param pending about what a longer solve would have gained
   */
  public record Proposal(
      SitePool pool, List<TrialSite> sites, double infeasibility, double pending) {}

  /** One program to solve, with what is needed to read its answer. */
  private record Task(
      CellNode node,
      List<TrialSite> sites,
      int[] priced,
      Variables start,
      MasterSolver.Request request) {}

  public RestrictedMaster(NodeInstance nodeInstance, Valuers valuers) {
    this.nodeInstance = nodeInstance;
    this.valuers = valuers;
    instance = nodeInstance.instance;
    groups = instance.groups();
    program = new SiteProgram(instance.customers.demand);
    builder = new ProgramBuilder(nodeInstance, valuers, program);
    interiorPoint = new InteriorPoint(program);
    sweeps = new SiteSweeps(program);
    solver = interiorPoint;
    Box box = instance.customers.box();
    alongLongerSide =
        Comparator.comparingDouble(
            box.x1() - box.x0() > box.y1() - box.y0() ? TrialSite::x : TrialSite::y);
  }

  public long work() {
    return builder.work() + interiorPoint.work() + sweeps.work();
  }

  /**
   * Solves the node's restricted master, and values its sites at the new prices. The master can
   * always stay where it is, so if they prove less there, it lacked links or credits that matter.
   * It is then solved again with those.
   *
   * @param trial whether only its value matters, as in strong branching
   */
  @SuppressWarnings("ReferenceEquality") // Plans are immutable and compare by identity.
  public Proposal propose(CellNode node, Tolerances tolerances, Goal goal, boolean trial) {
    List<CountRule> rules = node.placements().counts();
    int[] priced =
        IntStream.range(0, rules.size())
            .filter(r -> !Placements.isBuiltIn(rules.get(r), groups))
            .toArray();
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
      Variables start = builder.build(node, given, priced, wanted, request);

      solver = solverFor(node, trial);
      Task task = new Task(node, given, priced, start, request);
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
   * affordable.
   */
  private Proposal refined(Proposal first, Task task) {
    Proposal proposal = first;
    while (isRough(proposal, task) && !task.request.stop().getAsBoolean()) {
      Optional<MasterSolver.Solution> finer = solver.refine();
      if (finer.isEmpty()) {
        if (solver == interiorPoint || !affordsInteriorPoint()) {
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
    sites = reweighted(task.sites, solution.point(), task.node.stabilisation().integrality());
    Prices prices = pricesOf(solution.point(), task.node, task.priced, tolerances);
    return new Proposal(
        new SitePool(nodeInstance, valuers, task.node.placements(), prices, sites, tolerances),
        sites,
        solution.infeasibility() * instance.facilityCount / instance.customers.totalDemand,
        solution.pending());
  }

  /** Returns whether the prices prove so much less than the master's optimum that it matters. */
  private static boolean isRough(Proposal proposal, Task task) {
    SitePool pool = proposal.pool();
    Tolerances tolerances = task.request.tolerances();
    double optimum = Math.max(pool.saddle(), task.node.value());
    double pending =
        optimum < tolerances.cutoff() && proposal.infeasibility < TUNED.held()
            ? proposal.pending
            : 0;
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

  /** Judges the round that followed from the last proposal. */
  public StepControl judge(StepControl.Outcome outcome) {
    return solver.judge(outcome);
  }

  /** Returns whether the next solve does well to start from the last proposal, though untested. */
  public boolean carriesOver() {
    return solver.carriesOver();
  }

  /** Returns the shipments behind the last proposal. */
  public FractionalPlan plan() {
    List<FractionalPlan.Outlet> outlets = new ArrayList<>();
    for (int s = 0; s < sites.size(); s++) {
      if (sites.get(s).isUsed() || sites.get(s).weight() > LEAST_WEIGHT) {
        outlets.add(
            new FractionalPlan.Outlet(sites.get(s), program.customersOf(s), solver.shares(s)));
      }
    }
    return new FractionalPlan(outlets);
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
    return small || stalled ? interiorPoint : sweeps;
  }

  private Prices pricesOf(Variables answer, CellNode node, int[] priced, Tolerances tolerances) {
    List<RoundingCut> cuts = node.prices().cuts();

    double[] customer = new double[instance.customers.count];
    for (int j = 0; j < customer.length; j++) {
      // Only for a cut's credit would a facility ship more than is needed.
      customer[j] = cuts.isEmpty() ? Math.max(0, answer.price()[j]) : answer.price()[j];
    }
    double[] rule = new double[node.placements().counts().size()];
    for (int k = 0; k < priced.length; k++) {
      rule[priced[k]] = Math.max(0, answer.row()[groups.size() + k]);
    }
    double least = TUNED.leastCutPrice() * tolerances.room() / instance.facilityCount;
    double[] cut = new double[cuts.size()];
    Arrays.setAll(
        cut,
        k ->
            answer.row()[program.firstCutRow + k] > least
                ? answer.row()[program.firstCutRow + k]
                : 0);
    return new Prices(customer, rule, cuts, cut)
        .shortenedWithin(tolerances.finest(), instance.customers.demand);
  }

  private List<TrialSite> reweighted(List<TrialSite> given, Variables answer, double integrality) {
    double[] heaviest = new double[groups.size()];
    for (int s = 0; s < given.size(); s++) {
      heaviest[given.get(s).group()] = Math.max(heaviest[given.get(s).group()], answer.weight()[s]);
    }
    List<TrialSite> weighted = new ArrayList<>();
    for (int s = 0; s < given.size(); s++) {
      TrialSite site = given.get(s);
      double weight = answer.weight()[s];
      int idle =
          weight >= Math.min(integrality, heaviest[site.group()]) ? 0 : site.idleRounds() + 1;
      weighted.add(site.weighted(answer.mu()[s], weight, idle));
    }
    return weighted;
  }
}
