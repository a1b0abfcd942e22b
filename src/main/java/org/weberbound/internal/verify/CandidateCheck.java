package org.weberbound.internal.verify;

import static org.weberbound.internal.verify.PlanFaults.TOLERANCE;
import static org.weberbound.internal.verify.PlanFaults.infeasible;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberbound.CandidateSite;
import org.weberbound.Location;
import org.weberbound.Problem;
import org.weberbound.Result;
import org.weberbound.Site;

/** Checks that each open facility without a place of its own has a candidate to itself. */
final class CandidateCheck {
  /** How far from a candidate a site may stand, unless the whole problem is tiny. */
  private static final double NEAR = 1e-9;

  /** Places that differ by more in y are not near, in any distance. */
  private static final double FAR_IN_Y = 1e-4;

  private final List<CandidateSite> candidates;
  private final Result result;
  private final Ruler ruler;
  private final double slack;
  private final Map<String, CandidateSite> byId = new HashMap<>();

  /** The id of the facility on each candidate that is taken. */
  private final Map<String, String> tenants = new HashMap<>();

  private CandidateCheck(Problem problem, Result result, Ruler ruler) {
    candidates = problem.candidates();
    this.result = result;
    this.ruler = ruler;
    Location origin = problem.customers().get(0).location();
    double extent = 0;
    for (CandidateSite candidate : candidates) {
      byId.put(candidate.id(), candidate);
      extent = Math.max(extent, ruler.straight(origin, candidate.location()));
    }
    slack = Math.min(NEAR, TOLERANCE * extent) + ruler.straightError();
  }

  /** Checks these sites, which are those of the open facilities without a place of their own. */
  static void check(Problem problem, Result result, Ruler ruler, List<Site> sites) {
    CandidateCheck check = new CandidateCheck(problem, result, ruler);
    // Named candidates go first, or a site without a name could take one from its rightful tenant.
    for (Site site : sites) {
      result.candidate(site.facility()).ifPresent(id -> check.takeNamed(site, id));
    }
    if (!problem.candidates().isEmpty()) {
      sites.stream().filter(check::namesNone).forEach(check::takeAny);
    }
  }

  private boolean namesNone(Site site) {
    return result.candidate(site.facility()).isEmpty();
  }

  private void takeNamed(Site site, String id) {
    CandidateSite candidate = byId.get(id);
    if (candidate == null) {
      throw infeasible(
          "facility \"%s\" names the candidate \"%s\", which is not in the instance",
          site.facility(), id);
    }
    if (!standsOn(site, candidate)) {
      throw infeasible(
          "facility \"%s\" stands %s from its candidate \"%s\"",
          site.facility(), ruler.straight(site.location(), candidate.location()), id);
    }
    take(site, candidate);
  }

  private void takeAny(Site site) {
    List<CandidateSite> here = candidates.stream().filter(one -> standsOn(site, one)).toList();
    if (here.isEmpty()) {
      throw infeasible("facility \"%s\" stands on no candidate", site.facility());
    }
    Optional<CandidateSite> vacant =
        here.stream().filter(one -> !tenants.containsKey(one.id())).findFirst();
    take(site, vacant.orElse(here.get(0)));
  }

  private void take(Site site, CandidateSite candidate) {
    String other = tenants.putIfAbsent(candidate.id(), site.facility());
    if (other != null) {
      throw infeasible(
          "facilities \"%s\" and \"%s\" both stand on the candidate \"%s\"",
          other, site.facility(), candidate.id());
    }
  }

  private boolean standsOn(Site site, CandidateSite candidate) {
    return Math.abs(site.location().y() - candidate.location().y()) <= FAR_IN_Y
        && ruler.straight(site.location(), candidate.location()) <= slack;
  }
}
