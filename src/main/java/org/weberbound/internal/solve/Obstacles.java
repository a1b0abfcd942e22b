package org.weberbound.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.weberbound.InfeasibleException;
import org.weberbound.NoPlanException;
import org.weberbound.Problem;
import org.weberbound.ServiceLevel;
import org.weberbound.Status;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.PlanAudit;
import org.weberbound.internal.output.Numbers;

/** Says in the planner's terms why a search found no plan, from the one that came closest. */
final class Obstacles {
  private Obstacles() {}

  static InfeasibleException proven(Problem problem, Instance instance, Plan closest) {
    return new InfeasibleException(
        "no plan can keep all the rules together. " + describe(problem, instance, closest),
        0,
        List.of());
  }

  static NoPlanException unresolved(
      Problem problem, Instance instance, Plan closest, Status status, double bound) {
    return new NoPlanException(
        "the search %s before it found a plan or a proof that there is none. %s"
            .formatted(
                status == Status.TIME_LIMIT ? "ran out of time" : "stopped",
                describe(problem, instance, closest)),
        status,
        bound);
  }

  private static String describe(Problem problem, Instance instance, Plan plan) {
    PlanAudit audit = new PlanAudit(instance, plan, plan.open);
    List<String> faults = new ArrayList<>();
    List<String> cures = new ArrayList<>();
    if (!audit.unreached.isEmpty()) {
      faults.add(
          "does not reach "
              + CustomerNames.shown(
                  CustomerNames.ids(problem, instance, audit.unreached.stream())));
      cures.add(instance.customers.hasLimits() ? "a longer distance limit" : "more links");
    }
    double total = instance.customers.totalDemand;
    for (int level = 0; level < audit.tooFar.length; level++) {
      ServiceLevel asked = problem.serviceLevels().get(level);
      if (audit.tooFar[level] > 0) {
        faults.add(
            "serves %s%% of the demand within %s, not %s%%"
                .formatted(
                    Numbers.rounded(
                        Math.floor(1e4 * (asked.share() - audit.tooFar[level] / total)) / 100),
                    Numbers.rounded(asked.distance()),
                    Numbers.rounded(100 * asked.share())));
        cures.add("a lower service level");
      }
    }
    if (audit.overload > 0) {
      faults.add("ships " + Numbers.rounded(audit.overload) + " over the capacities");
      cures.add("more capacity");
    }
    if (audit.underload > 0) {
      faults.add("ships " + Numbers.rounded(audit.underload) + " too little for the minimum loads");
      cures.add("lower minimum loads");
    }
    if (audit.overload + audit.underload > 0 && problem.isSingleSource()) {
      cures.add("split demand");
    }
    if (audit.misplaced > 0) {
      faults.add("cannot open enough facilities in places of their own");
    }
    if (instance.rules.candidates() != null) {
      cures.add("more candidates");
    }
    cures.add(audit.underload > 0 ? "fewer facilities that must be open" : "more facilities");
    return "The closest plan found %s. Try %s"
        .formatted(
            String.join(", and ", faults),
            String.join(", or ", cures.stream().distinct().toList()));
  }
}
