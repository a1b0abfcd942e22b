package org.weberbound.internal.rlt.polytope;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.weberbound.internal.model.FacilityTerms;
import org.weberbound.internal.model.Instance;

/**
 * A balanced transportation polytope in whole units, so that boxes are tightened and split without
 * rounding. Its columns are the customers and, if capacity is spare, one more that takes the rest.
 *
 * <p>TransportationPolytope are read as the decimals that they print as. Where those have too many
 * digits, demands are rounded down and capacities up, which lowers no plan's cost by more than a
 * few parts in 10¹⁷ of the total and raises none. Checkpoints count in these units, so the rule
 * must not change.
 */
public final class TransportationPolytope {
  /** The total capacity has at most this many digits, so that no sum in a box overflows. */
  private static final int DIGITS = 18;

  public final int facilities;
  public final int customers;
  public final int columns;
  public final long[] supply;
  public final long[] demand;

  /** The amount that one unit stands for. */
  public final double unit;

  private final Instance instance;

  public TransportationPolytope(Instance instance) {
    this.instance = instance;
    facilities = instance.facilityCount;
    customers = instance.customers.count;
    int places = decimalPlaces(instance);
    long[] needs =
        Arrays.stream(instance.customers.demand)
            .mapToLong(amount -> units(amount, places, RoundingMode.FLOOR))
            .toArray();
    long total = Arrays.stream(needs).sum();
    long[] limits =
        instance.terms().stream()
            .mapToLong(
                terms ->
                    terms.capacitated()
                        ? units(terms.capacity(), places, RoundingMode.CEILING)
                        : total)
            .toArray();
    FeasibilityRepair.cover(limits, needs, this::allows);
    long divisor = commonDivisor(limits, needs);
    long spare = Arrays.stream(limits).sum() - total;
    LongStream spareColumn = spare > 0 ? LongStream.of(spare) : LongStream.empty();
    supply = Arrays.stream(limits).map(amount -> amount / divisor).toArray();
    demand = LongStream.concat(Arrays.stream(needs), spareColumn).map(d -> d / divisor).toArray();
    columns = demand.length;
    unit = BigDecimal.valueOf(divisor, places).doubleValue();
  }

  public int arcs() {
    return facilities * columns;
  }

  /** Returns the most that an arc can ever carry. */
  public long most(int facility, int column) {
    return allows(facility, column) ? Math.min(supply[facility], demand[column]) : 0;
  }

  /** Returns the box that holds every allocation. */
  public ShipmentBox wholeBox() {
    long[] upper = new long[arcs()];
    Arrays.setAll(upper, arc -> most(arc / columns, arc % columns));
    return new ShipmentBox(new long[arcs()], upper);
  }

  private boolean allows(int facility, int column) {
    return column >= customers || Double.isFinite(instance.costs(facility)[column]);
  }

  private static int decimalPlaces(Instance instance) {
    double total =
        Math.max(
            instance.terms().stream().mapToDouble(FacilityTerms::capacity).sum(),
            instance.customers.totalDemand);
    BigDecimal rounded = new BigDecimal(total);
    return DIGITS - (rounded.precision() - rounded.scale());
  }

  private static long units(double amount, int places, RoundingMode rounding) {
    return BigDecimal.valueOf(amount).scaleByPowerOfTen(places).setScale(0, rounding).longValue();
  }

  private static long commonDivisor(long[] first, long[] second) {
    return LongStream.concat(Arrays.stream(first), Arrays.stream(second))
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::gcd)
        .max(BigInteger.ONE)
        .longValue();
  }
}
