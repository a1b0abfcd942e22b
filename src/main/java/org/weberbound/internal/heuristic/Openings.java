package org.weberbound.internal.heuristic;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.weberbound.internal.heuristic.allocation.Layout;
import org.weberbound.internal.model.Candidates;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Slack;

/** Chooses which optional facilities are open. */
public final class Openings {
  private final Instance instance;
  private final Layout layout;

  public Openings(Instance instance, Layout layout) {
    this.instance = instance;
    this.layout = layout;
  }

  /**
   * Opens the facilities that must be, and opens and closes others until their number, their
   * capacities and their minimum loads could do. It may fail. Facilities that it opens go to
   * customers drawn at random.
   */
  public void repair(SplittableRandom random) {
    for (int i = 0; i < instance.facilityCount; i++) {
      if (!layout.open[i] && !instance.terms(i).isOptional()) {
        openAnywhere(i, random);
      }
    }
    for (int tries = 0; tries < 4 * instance.facilityCount + 20; tries++) {
      int count = layout.openCount();
      double demand = instance.customers.totalDemand;
      boolean tooMany =
          count > instance.rules.maxOpen()
              || vacantCandidates() < 0
              || sum(FacilityTerms::minLoad) > demand * (1 + Slack.BOUND);
      boolean tooFew =
          count < Math.max(1, instance.rules.minOpen())
              || sum(FacilityTerms::capacity) < demand * (1 - Slack.BOUND);
      int chosen = tooMany || tooFew ? draw(tooMany, random) : -1;
      if (chosen < 0) {
        break;
      }
      if (tooMany) {
        layout.open[chosen] = false;
      } else {
        openAnywhere(chosen, random);
      }
    }
    if (layout.openCount() == 0) {
      openAnywhere(random.nextInt(instance.facilityCount), random);
    }
  }

  /** Returns an optional facility that is open, or one that is closed, or −1 if there is none. */
  int draw(boolean open, SplittableRandom random) {
    int[] able =
        IntStream.range(0, instance.facilityCount)
            .filter(i -> layout.open[i] == open && instance.terms(i).isOptional())
            .toArray();
    return able.length == 0 ? -1 : able[random.nextInt(able.length)];
  }

  /**
   * Opens a closed facility at a customer: about the one that could stand nearest. Returns whether
   * there was one.
   */
  boolean openNear(int customer, SplittableRandom random) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int first = random.nextInt(instance.facilityCount);
    for (int k = 0; k < instance.facilityCount && least > 0; k++) {
      int i = (first + k) % instance.facilityCount;
      if (!layout.open[i] && Double.isFinite(instance.costs(i)[customer])) {
        double[] site =
            instance
                .terms(i)
                .region()
                .pullIn(instance.customers.x[customer], instance.customers.y[customer]);
        double distance =
            instance.distance(instance.metric.embed(site[0], site[1]), customer)
                * (1 + random.nextDouble());
        if (distance < least) {
          least = distance;
          best = i;
        }
      }
    }
    if (best >= 0) {
      open(best, customer);
    }
    return best >= 0;
  }

  private void openAnywhere(int facility, SplittableRandom random) {
    open(facility, random.nextInt(instance.customers.count));
  }

  private void open(int facility, int customer) {
    layout.put(facility, instance.customers.x[customer], instance.customers.y[customer]);
    layout.capacityPrice[facility] = 0;
  }

  private double sum(ToDoubleFunction<FacilityTerms> amount) {
    double sum = 0;
    for (int i = 0; i < instance.facilityCount; i++) {
      sum += layout.open[i] ? amount.applyAsDouble(instance.terms(i)) : 0;
    }
    return sum;
  }

  private double vacantCandidates() {
    Candidates candidates = instance.rules.candidates();
    return candidates == null
        ? 0
        : candidates.room - sum(terms -> terms.region() instanceof Candidates ? 1 : 0);
  }
}
