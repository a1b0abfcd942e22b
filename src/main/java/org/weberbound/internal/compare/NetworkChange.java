package org.weberbound.internal.compare;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.output.PlanFigures;
import org.weberbound.internal.output.RuleOutcome;

/** What a plan changes in today's network. A customer's site is its main supplier. */
public final class NetworkChange {
  /** Costs that differ by less than this share differ only by rounding. */
  private static final double ROUNDING = 1e-9;

  /** What happens to a customer. */
  public enum Fate {
    /** It has no demand, and so no site. */
    UNSERVED,
    /** Its site stays where it is. */
    SAME_SITE,
    /** It stays with its site, which moves. */
    SITE_MOVES,
    /** It goes to another site. */
    CHANGES_SITE
  }

  private final CurrentPlan current;
  private final PlanFigures plan;
  private final List<Transfer> transfers;
  private final SitePairing pairing;

  public NetworkChange(CurrentPlan current, PlanFigures plan) {
    this.current = current;
    this.plan = plan;
    transfers = transfers(current.figures(), plan);
    pairing = new SitePairing(current.figures(), plan, transfers);
  }

  public PlanFigures today() {
    return current.figures();
  }

  public PlanFigures plan() {
    return plan;
  }

  public SitePairing pairing() {
    return pairing;
  }

  public List<String> assumptions() {
    return current.assumptions();
  }

  /** Returns how today's network does against each of the problem's rules. */
  public List<RuleOutcome> outcomesToday() {
    return current.outcomes();
  }

  public List<String> brokenRules() {
    return current.brokenRules();
  }

  public double costToday() {
    return today().result().cost();
  }

  /** Returns today's cost less the plan's, which is negative if the plan is dearer. */
  public double saving() {
    double saving = costToday() - plan.result().cost();
    return Math.abs(saving) <= ROUNDING * costToday() ? 0 : saving;
  }

  public Fate fate(int customer) {
    int from = today().mainSupplier(customer);
    int to = plan.mainSupplier(customer);
    return from < 0 || to < 0 ? Fate.UNSERVED : fate(from, to);
  }

  /** Returns the groups of customers with this fate, the largest demand first. */
  public List<Transfer> transfers(Fate fate) {
    return transfers.stream()
        .filter(transfer -> fate(transfer.from(), transfer.to()) == fate)
        .sorted(Comparator.comparingDouble(Transfer::demand).reversed())
        .toList();
  }

  public int customers(Fate fate) {
    return transfers(fate).stream().mapToInt(Transfer::customers).sum();
  }

  public double demand(Fate fate) {
    return transfers(fate).stream().mapToDouble(Transfer::demand).sum();
  }

  private Fate fate(int from, int to) {
    if (pairing.successor(from) != to) {
      return Fate.CHANGES_SITE;
    }
    return pairing.stays(from) ? Fate.SAME_SITE : Fate.SITE_MOVES;
  }

  private static List<Transfer> transfers(PlanFigures today, PlanFigures plan) {
    Map<Integer, Transfer> byPair = new LinkedHashMap<>();
    for (int j = 0; j < plan.problem().customers().size(); j++) {
      int from = today.mainSupplier(j);
      int to = plan.mainSupplier(j);
      if (from >= 0 && to >= 0) {
        Transfer one = new Transfer(from, to, 1, plan.demand(j), today.cost(j) - plan.cost(j));
        byPair.merge(from * plan.facilities().size() + to, one, Transfer::plus);
      }
    }
    return List.copyOf(byPair.values());
  }
}
