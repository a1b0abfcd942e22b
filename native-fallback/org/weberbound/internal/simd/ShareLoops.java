package org.weberbound.internal.simd;

import java.util.Arrays;

/**
 * The inner loops of the master's sweeps, over one site's blocks of {@link #BLOCK} neighbouring
 * customers. A link's wish is the share that it would take if nothing limited it: its present one,
 * plus {@link #pace} times its customer's price less its cost and the site's μ. Both forms give the
 * same bits.
 */
public final class ShareLoops {
  public static final int BLOCK = 16;

  private static final int NANOS_PER_BLOCK = 60;
  private static final Rehearsal REHEARSAL = new Rehearsal(ShareLoops::exercise);

  /** By block: its first customer. */
  public int[] firstCustomer = new int[0];

  // By block and lane.
  public float[] cost = new float[0];
  public float[] share = new float[0];

  // By customer, padded to whole blocks.
  public final float[] demand;
  public final float[] price;

  /** The prices that wishes follow: {@link #price}, or a copy while sites step at the same time. */
  public final float[] quoted;

  /** Below 1 for a site that must leave room for others that step at the same time. */
  public float pace = 1;

  // What the last call of measure found, weighted by demand.
  /** How much is wished for. */
  public float wished;

  /** How much of that exceeds the site's weight. */
  public float excess;

  /** The links that wish for anything. */
  public float willing;

  /** The links that wish for more than the weight. */
  public float eager;

  /** Those four sums by lane. The order of reduceLanes may change as the JIT warms up. */
  final float[] lanes = new float[4 * BLOCK];

  boolean vectors;

  public ShareLoops(int customers) {
    demand = new float[(customers + BLOCK - 1) / BLOCK * BLOCK];
    price = new float[demand.length];
    quoted = price;
  }

  private ShareLoops(ShareLoops links, float[] share, float[] price, float[] quoted) {
    firstCustomer = links.firstCustomer;
    cost = links.cost;
    demand = links.demand;
    this.share = share;
    this.price = price;
    this.quoted = quoted;
  }

  /**
   * Returns loops over the same arrays, which must grow no more, for a thread that works on other
   * customers.
   */
  public ShareLoops forAnotherThread() {
    return new ShareLoops(this, share, price, quoted);
  }

  /** Returns loops over the same links with these shares, and prices and quotes of their own. */
  public ShareLoops withShares(float[] shares) {
    return new ShareLoops(this, shares, new float[price.length], new float[price.length]);
  }

  /** Makes room for this many blocks, keeping those there are. */
  public void reserve(int blocks) {
    if (firstCustomer.length < blocks) {
      firstCustomer = Arrays.copyOf(firstCustomer, blocks + blocks / 2);
      cost = Arrays.copyOf(cost, firstCustomer.length * BLOCK);
      share = Arrays.copyOf(share, cost.length);
    }
  }

  /** Picks the faster form for the calls that follow, which cover about this many blocks. */
  public void pickForm(int blocks) {
    vectors = REHEARSAL.isReady((long) NANOS_PER_BLOCK * blocks);
  }

  private static Rehearsal.Exercise exercise() {
    ShareLoops loops = new ShareLoops(BLOCK);
    loops.reserve(3);
    Arrays.fill(loops.demand, 1);
    Arrays.fill(loops.price, 1);
    return vectors -> {
      loops.vectors = vectors;
      for (int call = 0; call < 64; call++) {
        loops.measure(0, call % 4, 0, 0.5f);
        loops.grant(0, call % 4, 0, 0.5f);
      }
    };
  }

  /** Sums the wishes of the blocks in [from, to). */
  public void measure(int from, int to, float mu, float weight) {
    if (vectors) {
      VectorShareLoops.measure(this, from, to, mu, weight);
    } else {
      for (int lane = 0; lane < BLOCK; lane++) {
        measureLane(lane, from, to, mu, weight);
      }
    }
    wished = total(0);
    excess = total(BLOCK);
    willing = total(2 * BLOCK);
    eager = total(3 * BLOCK);
  }

  private void measureLane(int lane, int from, int to, float mu, float weight) {
    float sumWished = 0;
    float sumExcess = 0;
    float sumWilling = 0;
    float sumEager = 0;
    for (int block = from; block < to; block++) {
      int j = firstCustomer[block] + lane;
      float wish = wish(block * BLOCK + lane, j, mu);
      if (wish > 0) {
        sumWished += demand[j] * wish;
        sumWilling += demand[j];
        if (wish > weight) {
          sumExcess += demand[j] * (wish - weight);
          sumEager += demand[j];
        }
      }
    }
    lanes[lane] = sumWished;
    lanes[BLOCK + lane] = sumExcess;
    lanes[2 * BLOCK + lane] = sumWilling;
    lanes[3 * BLOCK + lane] = sumEager;
  }

  private float wish(int link, int customer, float mu) {
    return share[link] + (quoted[customer] - cost[link] - mu) * pace;
  }

  private float total(int at) {
    return (quarter(at) + quarter(at + 4)) + (quarter(at + 8) + quarter(at + 12));
  }

  private float quarter(int at) {
    return (lanes[at] + lanes[at + 1]) + (lanes[at + 2] + lanes[at + 3]);
  }

  /** Grants the wishes up to the weight, and lowers each price by what its customer gained. */
  public void grant(int from, int to, float mu, float weight) {
    if (vectors) {
      VectorShareLoops.grant(this, from, to, mu, weight);
      return;
    }
    for (int link = from * BLOCK; link < to * BLOCK; link++) {
      int j = firstCustomer[link / BLOCK] + link % BLOCK;
      float unserved = share[link] + price[j];
      float wish = wish(link, j, mu);
      share[link] = wish > weight ? weight : wish > 0 ? wish : 0;
      price[j] = unserved - share[link];
    }
  }
}
