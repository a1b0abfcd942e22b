package org.weberbound.internal.store;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.weberbound.internal.cells.node.CountRule;
import org.weberbound.internal.cells.node.NetworkPrices;
import org.weberbound.internal.cells.node.Prices;
import org.weberbound.internal.cells.node.ProofLog.Dropping;
import org.weberbound.internal.cells.node.ProofLog.Step;
import org.weberbound.internal.cells.node.ShareRule;
import org.weberbound.internal.model.Group;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.verify.CertificateFormat;

/** States the solver's reasoning as a certificate does, in the problem's own order. */
final class ProofEncoder {
  private final Instance instance;

  /** The instance's customers, in the order that the problem lists them. */
  private final int[] customers;

  /** The inverse: where each of the instance's customers comes in that order. */
  private final int[] positions;

  ProofEncoder(Instance instance) {
    this.instance = instance;
    int[] source = instance.customers.source;
    int[] sorted = Arrays.stream(source).sorted().toArray();
    positions = Arrays.stream(source).map(j -> Arrays.binarySearch(sorted, j)).toArray();
    customers = new int[source.length];
    for (int j = 0; j < source.length; j++) {
      customers[positions[j]] = j;
    }
  }

  void putGroups(RecordBuffer out) {
    out.putInt(instance.groups().size());
    for (Group group : instance.groups()) {
      out.putList(group.members().stream().map(i -> instance.facilitySource[i]).toList());
    }
  }

  void putRule(CountRule rule, RecordBuffer out) {
    out.putList(rule.groups());
    out.putBox(rule.box());
    out.putByte(rule.atLeast() ? 1 : 0);
    out.putInt(rule.count());
  }

  static int tagOf(ShareRule rule) {
    if (rule.isOnLevel()) {
      return CertificateFormat.BRANCH_ON_LEVEL;
    }
    return rule.isWhole() ? CertificateFormat.BRANCH_ON_SOURCE : CertificateFormat.BRANCH_ON_SHARE;
  }

  void putRule(ShareRule rule, RecordBuffer out) {
    if (rule.isOnLevel()) {
      out.putInt(rule.level());
    } else {
      out.putList(rule.groups());
      out.putBox(rule.box());
    }
    out.putByte(rule.atLeast() ? 1 : 0);
    out.putInt(renumbered(rule.customer(), positions));
    if (!rule.isWhole()) {
      out.putDouble(rule.amount());
    }
  }

  /** Puts the cuts, the prices, the multipliers and the floors. */
  void putStep(Step step, RecordBuffer out) {
    if (!instance.basic) {
      putNetwork(step.prices().network(), out);
    }
    putCuts(step.prices(), out);
    putPrices(step.prices().customer(), out);
    out.putInt(step.prices().rule().length);
    for (double multiplier : step.prices().rule()) {
      out.putDouble(multiplier);
    }
    for (double floor : step.floors()) {
      out.putDouble(floor);
    }
  }

  void putDropping(Step step, Dropping dropping, RecordBuffer out) {
    out.putDouble(dropping.level() > step.bound() ? dropping.level() - step.bound() : 0);
    List<Group> groups = instance.groups();
    for (int g = 0; g < groups.size(); g++) {
      RegionEncoder.write(dropping.kept().get(g), groups.get(g).terms().region().box(), out);
    }
  }

  private void putNetwork(NetworkPrices prices, RecordBuffer out) {
    out.putByte(CertificateFormat.NETWORK);
    Arrays.stream(prices.service()).forEach(out::putDouble);
    out.putInt(prices.place().size());
    prices
        .place()
        .forEach(
            (place, price) -> {
              out.putInt(Objects.requireNonNull(instance.rules.candidates()).sources[place][0]);
              out.putDouble(price);
            });
    out.putByte(prices.whole() ? 1 : 0);
  }

  /** A step without cuts is written as in format 1. */
  private void putCuts(Prices prices, RecordBuffer out) {
    int count = prices.pricedCuts().size();
    if (count > 0) {
      out.putByte(CertificateFormat.CUTS);
      out.putInt(count);
    }
    for (int k = 0; k < prices.cuts().size(); k++) {
      if (prices.cut()[k] > 0) {
        out.putDouble(prices.cut()[k]);
        out.putDouble(prices.cuts().get(k).unit());
        putCustomers(prices.cuts().get(k).customers(), out);
      }
    }
  }

  private void putCustomers(BitSet members, RecordBuffer out) {
    BitSet listed = new BitSet();
    members.stream().forEach(j -> listed.set(positions[j]));
    out.putInt(listed.cardinality());
    int last = -1;
    for (int j = listed.nextSetBit(0); j >= 0; j = listed.nextSetBit(j + 1)) {
      int skipped = j - last - 1;
      for (; skipped >= CertificateFormat.LONG_SKIP; skipped -= CertificateFormat.LONG_SKIP) {
        out.putByte(CertificateFormat.LONG_SKIP);
      }
      out.putByte(skipped);
      last = j;
    }
  }

  /** Takes half the room when the prices are floats times one power of two, as a kernel's are. */
  private void putPrices(double[] prices, RecordBuffer out) {
    double largest = 0;
    for (double price : prices) {
      largest = Math.max(largest, Math.abs(price));
    }
    int exponent = largest < Double.MIN_NORMAL ? 0 : Math.getExponent(largest);
    double unit = Math.scalb(1.0, exponent);
    int start = out.size();
    out.putByte(CertificateFormat.SCALED_FLOATS);
    out.putShort(exponent);
    boolean exact = true;
    for (int k = 0; k < prices.length; k++) {
      double price = prices[renumbered(k, customers)];
      float scaled = (float) (price / unit);
      exact &= scaled * unit == price;
      out.putFloat(scaled);
    }
    if (!exact) {
      out.truncate(start);
      out.putByte(CertificateFormat.DOUBLES);
      for (int k = 0; k < prices.length; k++) {
        out.putDouble(prices[renumbered(k, customers)]);
      }
    }
  }

  /** The customers that rules have added come last in either order. */
  private static int renumbered(int customer, int[] numbers) {
    return customer < numbers.length ? numbers[customer] : customer;
  }
}
