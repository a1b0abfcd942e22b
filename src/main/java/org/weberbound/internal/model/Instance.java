package org.weberbound.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weberbound.internal.geometry.Metric;
import org.weberbound.internal.geometry.SiteRegion;

/**
 * A problem as the algorithms see it: without customers that need nothing or facilities that ship
 * nothing, and with the customers ordered so that neighbours lie close together. Units are the
 * problem's own. Nobody changes the arrays.
 */
public final class Instance {
  public final Metric metric;
  public final Customers customers;
  public final int facilityCount;

  /** Positive, and no more than the total demand, which is how "no limit" appears. */
  public final double[] capacity;

  public final List<SiteRegion> regions;

  /** The distinct rows of unit costs; infinity forbids a link. */
  public final double[][] costRows;

  /** Which row each facility has. */
  public final int[] costRow;

  /** Each facility's position in the problem's list. */
  public final int[] facilitySource;

  private final List<Group> groups;

  public Instance(
      Metric metric,
      Customers customers,
      double[] capacity,
      List<SiteRegion> regions,
      double[][] costRows,
      int[] costRow,
      int[] facilitySource) {
    this.metric = metric;
    this.customers = customers;
    this.capacity = capacity;
    this.regions = List.copyOf(regions);
    this.costRows = costRows;
    this.costRow = costRow;
    this.facilitySource = facilitySource;
    facilityCount = capacity.length;

    Map<Group, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < facilityCount; i++) {
      Group kind = new Group(List.of(), capacity[i], costRow[i], regions.get(i));
      members.computeIfAbsent(kind, unused -> new ArrayList<>()).add(i);
    }
    List<Group> found = new ArrayList<>();
    members.forEach(
        (kind, list) ->
            found.add(
                new Group(List.copyOf(list), kind.capacity(), kind.costRow(), kind.region())));
    groups = List.copyOf(found);
  }

  /** Returns the same facilities with only some of the customers, who get new demands. */
  public Instance withCustomers(int[] kept, double[] demand) {
    Customers some =
        new Customers(metric, pick(customers.x, kept), pick(customers.y, kept), demand, kept);
    double[][] rows = Arrays.stream(costRows).map(row -> pick(row, kept)).toArray(double[][]::new);
    return new Instance(metric, some, capacity, regions, rows, costRow, facilitySource);
  }

  /** Returns a copy with other rows of unit costs, which its user must match to the facilities. */
  public Instance withCostRows(double[][] rows) {
    return new Instance(metric, customers, capacity, regions, rows, costRow, facilitySource);
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(k -> values[k]).toArray();
  }

  /** Returns the groups of interchangeable facilities, in the order of their first members. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns the facility's unit cost for each customer. */
  public double[] costs(int facility) {
    return costRows[costRow[facility]];
  }

  /** Returns the distance from an embedded site to a customer. */
  public double distance(double[] site, int customer) {
    return metric.length(
        site[0] - customers.points.x[customer],
        site[1] - customers.points.y[customer],
        site[2] - customers.points.z[customer]);
  }

  /** Returns whether a capacity can ever bind. */
  public boolean limits(double facilityCapacity) {
    return facilityCapacity < customers.totalDemand;
  }
}
