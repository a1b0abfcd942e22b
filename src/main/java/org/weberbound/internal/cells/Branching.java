package org.weberbound.internal.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.weberbound.internal.model.Instance;

/** Chooses a node's branching by trying the most promising few on the master. */
final class Branching {
  private static int COUNTS_TRIED = (int) Knobs.get("strong", 5);
  private static int SINGLES_TRIED = (int) Knobs.get("singles", 3);
private static int SHARES_TRIED = (int) Knobs.get("shares", 1);

  /** A shipment is tried only if its saving is this share of the room. */
  private static double LEAST_SAVING = Knobs.get("saving", 0.05);

  /** Rules that part the weight alike, but for this much, count as one. */
  private static double SAME_WEIGHT = Knobs.get("sameW", 0.3);

  static double SHARE_ROOM = Knobs.get("shareRoom", 0.02);
private static double LEAST_GAIN = Knobs.get("leastGain", 0.02);
  private static double GAIN_CAP = Knobs.get("cap", 2);

  private final CountCandidates counts;
  private final ChildNodes children;

  Branching(Instance instance, ChildNodes children) {
    counts = new CountCandidates(instance);
    this.children = children;
  }

  /** Returns the rules worth trying, none if the fractional plan is as good as a real one. */
  List<Rule> shortlist(CellNode node, PriceAscent ascent, double room) {
    CountCandidates.Found found = counts.of(node);
    List<Rule> rules = new ArrayList<>();
    int[] left = {SINGLES_TRIED, COUNTS_TRIED};
    for (Candidate candidate : found.candidates()) {
      List<Integer> groups = candidate.atMost().groups();
      int kind = groups.size() == 1 && ascent.market().instance.groups().get(groups.get(0)).size() == 1 ? 0 : 1;
      if (left[kind] > 0 && rules.stream().noneMatch(rule -> alike(node, rule, candidate.atMost()))) {
        left[kind]--;
        rules.add(candidate.atMost());
      }
    }
    if (node.placements().shares().size() < Market.MAX_SHARE_RULES && room < SHARE_ROOM * (node.bound() + room)) {
      List<Candidate> all =
          ShareCandidates.of(ascent.market(), ascent.plan(), found.singles(), node.pace().grain());
      
      all.stream()
          .filter(candidate -> candidate.score() > LEAST_SAVING * room)
          .sorted(Comparator.comparingDouble(candidate -> -candidate.score()))
          .limit(SHARES_TRIED)
          .forEach(candidate -> rules.add(candidate.atMost()));
    }
    return rules;
  }

  /**
   * Returns the rule whose children's gains have the greatest product.
   *
   * @param estimate gives about the bound that a child will reach
   */
  Rule choose(
      CellNode node,
      List<Rule> rules,
      double ceiling,
      double cutoff,
      ToDoubleFunction<CellNode> estimate) {
    Rule best = rules.get(0);
    double bestScore = 0;
    for (int k = 0; k < rules.size() && rules.size() > 1 && bestScore < GAIN_CAP * GAIN_CAP; k++) {
      double score = 1;
      
      for (Rule side : List.of(rules.get(k), rules.get(k).opposite())) {
        double gain =
            (estimate.applyAsDouble(children.child(node, side)) - ceiling) / (cutoff - ceiling);
        score *= gain > LEAST_GAIN ? Math.min(GAIN_CAP, gain) : LEAST_GAIN;
        
        if (score * GAIN_CAP <= bestScore) {
          break;
        }
      }
      
      if (score > bestScore) {
        bestScore = score;
        best = rules.get(k);
      }
    }
    return best;
  }

  private static boolean alike(CellNode node, Rule a, Rule b) {
    double differing = 0;
    double agreeing = 0;
    for (TrialSite site : node.sites()) {
      boolean inFirst = a.counts(site.group(), site.x(), site.y());
      boolean inSecond = b.counts(site.group(), site.x(), site.y());
      differing += inFirst != inSecond ? site.weight() : 0;
      agreeing += inFirst == inSecond && a.groups().contains(site.group()) ? site.weight() : 0;
    }
    return a.groups().equals(b.groups()) && Math.min(differing, agreeing) < SAME_WEIGHT;
  }
}
