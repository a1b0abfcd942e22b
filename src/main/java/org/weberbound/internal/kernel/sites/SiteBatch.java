package org.weberbound.internal.kernel.sites;

import static org.weberbound.internal.kernel.sites.SiteJob.ENTRY;
import static org.weberbound.internal.kernel.sites.SiteJob.putInt;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;

/**
 * Values sites on an engine. All of a job's sites have the same room, so the few that need more are
 * tried again.
 *
 * @param withLinks whether the answers are to list the customers served
 * @param leastGain what a move must gain
 */
public record SiteBatch(SitePrices prices, boolean withLinks, double leastGain) {
  /** A site first gets room for this many times a facility's mean number of customers. */
  private static final int LOADS = 4;

  private static final int SPARE_BLOCKS = 24;
  private static final int LEAST_RAISE_ROOM = 32;
  private static final int ROOM_GROWTH = 4;

  /** Sites times their room in one job, so that a stop is noticed within a fraction of a second. */
  private static final int MAX_JOB_BLOCKS = 1 << 20;

  private static final float LEAST_DEPTH = 1e-30f;

  /**
   * Returns the answers in order, with null for a site that was not solved or not reached before a
   * stop.
   */
  public @Nullable SiteAnswer[] run(
      List<SiteQuery> queries, Consumer<KernelJob> engine, BooleanSupplier stop) {
    @Nullable SiteAnswer[] answers = new SiteAnswer[queries.size()];
    Instance instance = prices.data.instance;
    int[] open = new int[answers.length];
    int count = 0;
    for (int k = 0; k < open.length; k++) {
      open[count] = k;
      count += prices.data.canHold(queries.get(k).x(), queries.get(k).y()) ? 1 : 0;
    }
    int room = SPARE_BLOCKS + LOADS * prices.data.blocks / instance.facilityCount;
    for (boolean last = false; count > 0 && !last; room *= ROOM_GROWTH) {
      last = room >= Math.max(prices.data.blocks, prices.cuts);
      int cramped = 0;
      int perJob = 1 + MAX_JOB_BLOCKS / room;
      for (int from = 0; from < count && !stop.getAsBoolean(); from += perJob) {
        SiteQuery[] part = new SiteQuery[Math.min(perJob, count - from)];
        for (int k = 0; k < part.length; k++) {
          part[k] = queries.get(open[from + k]);
        }
        SiteJob job = pack(Arrays.asList(part), room);
        engine.accept(job);
        for (int k = 0; k < part.length; k++) {
          SiteAnswer answer = new SiteAnswer(prices, job, k);
          answers[open[from + k]] = answer.isSound() ? answer : null;
          open[cramped] = open[from + k];
          cramped += answer.lackedRoom() ? 1 : 0;
        }
      }
      count = cramped;
    }
    return answers;
  }

  SiteJob pack(List<SiteQuery> queries, int room) {
    int pairs = SiteJob.INPUT_HEADER + queries.size() * SiteJob.SITE_FIELDS;
    int guesses = 0;
    for (SiteQuery query : queries) {
      guesses += query.cuts().length;
    }
    float[] input = new float[pairs + ENTRY * guesses];
    int blocks = Math.min(room, prices.data.blocks);
    putInt(input, SiteJob.INPUT_SITES, queries.size());
    putInt(input, SiteJob.INPUT_ROOM, blocks);
    putInt(
        input, SiteJob.INPUT_RAISE_ROOM, Math.min(prices.cuts, Math.max(LEAST_RAISE_ROOM, room)));
    putInt(input, SiteJob.INPUT_LINK_ROOM, withLinks ? blocks : 0);
    int site = SiteJob.INPUT_HEADER;
    for (SiteQuery query : queries) {
      packSite(query, input, site);
      putInt(input, site + SiteJob.SITE_RAISES, pairs);
      int first = pairs;
      for (int k = 0; k < query.cuts().length; k++) {
        int cut = prices.numberOf(query.cuts()[k]);
        if (cut >= 0) {
          putInt(input, pairs, cut);
          input[pairs + 1] = (float) (prices.fullRaise(cut) * (1 - query.shares()[k]));
          pairs += ENTRY;
        }
      }
      putInt(input, site + SiteJob.SITE_RAISE_COUNT, (pairs - first) / ENTRY);
      site += SiteJob.SITE_FIELDS;
    }
    return new SiteJob(prices.data.resident, prices.common, input);
  }

  private void packSite(SiteQuery query, float[] input, int site) {
    SiteData data = prices.data;
    FacilityTerms terms = data.instance.groups().get(query.group()).terms();
    double[] place = data.instance.metric.embed(query.x(), query.y());
    for (int axis = 0; axis < SiteData.AXES; axis++) {
      data.split(
          place[axis],
          axis,
          input,
          site + SiteJob.SITE_PLACE + axis,
          site + SiteJob.SITE_FINE + axis);
    }
    putInt(input, site + SiteJob.SITE_GROUP, query.group());
    putInt(input, site + SiteJob.SITE_COST_ROW, query.costRow());
    input[site + SiteJob.SITE_CAPACITY] =
        data.amount(terms.capacity() * (terms.capacitated() ? 1 : 2));
    input[site + SiteJob.SITE_MU] =
        terms.capacitated() && query.mu() > 0
            ? Math.min(SitePrices.GREATEST, data.price(query.mu()))
            : 0;
    input[site + SiteJob.SITE_DEPTH] =
        query.depth() > 0
            ? Math.min(SitePrices.GREATEST, Math.max(LEAST_DEPTH, data.price(query.depth())))
            : SitePrices.GREATEST;
    putInt(input, site + SiteJob.SITE_MOVES, query.moves());
    input[site + SiteJob.SITE_LEAST_GAIN] = data.price(leastGain / data.amountUnit);
  }
}
