package org.weberbound.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weberbound.internal.geometry.Metric;

/**
 * A problem as the algorithms see it: without customers that need nothing or facilities that ship
 * nothing, and with the customers ordered so that neighbours lie close together. Units are the
 * problem's own. Nobody changes the arrays.
 */
public final class Instance {
  public final Metric metric;
  public final Customers customers;
  public final int facilityCount;

  /** The distinct rows of unit costs; infinity forbids a link. */
  public final double[][] costRows;

  /** Each facility's position in the problem's list. */
  public final int[] facilitySource;

  public final NetworkRules rules;

  /** Whether capacities, unit costs and places to stand at or near are all that there is to it. */
  public final boolean basic;

  private final List<FacilityTerms> terms;
  private final List<Group> groups;
  private @Nullable CustomerBlocks blocks;

  public Instance(
      Metric metric,
      Customers customers,
      List<FacilityTerms> terms,
      double[][] costRows,
      int[] facilitySource,
      NetworkRules rules) {
    this.rules = rules;
    basic =
        rules.isEmpty()
            && !customers.hasLimits()
            && terms.stream().allMatch(own -> own.operation().equals(Operation.PLAIN));
    this.metric = metric;
    this.customers = customers;
    this.terms = List.copyOf(terms);
    this.costRows = costRows;
    this.facilitySource = facilitySource;
    facilityCount = terms.size();
    Map<FacilityTerms, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < facilityCount; i++) {
      members.computeIfAbsent(terms.get(i), unused -> new ArrayList<>()).add(i);
    }
    groups =
        members.entrySet().stream()
            .map(alike -> new Group(List.copyOf(alike.getValue()), alike.getKey()))
            .toList();
  }

  /** Returns the same facilities with only some of the customers, who get new demands. */
  public Instance withCustomers(int[] kept, double[] demand) {
    double[] reach =
        customers.hasLimits()
            ? Arrays.stream(kept).mapToDouble(customers::reach).toArray()
            : new double[0];
    Customers some =
        new Customers(
            metric, pick(customers.x, kept), pick(customers.y, kept), demand, kept, reach);
    double[][] rows = Arrays.stream(costRows).map(row -> pick(row, kept)).toArray(double[][]::new);
    return new Instance(metric, some, terms, rows, facilitySource, rules);
  }

  /** Returns a copy with other rows of unit costs, which its user must match to the facilities. */
  public Instance withCostRows(double[][] rows) {
    return new Instance(metric, customers, terms, rows, facilitySource, rules);
  }

  /** Returns a copy with other limits on the customers' distances. */
  public Instance withReach(double[] reach) {
    return new Instance(
        metric,
        new Customers(metric, customers.x, customers.y, customers.demand, customers.source, reach),
        terms,
        costRows,
        facilitySource,
        rules);
  }

  /** Returns a copy in which several facilities may share a customer. */
  public Instance withSplitDemand() {
    return new Instance(
        metric, customers, terms, costRows, facilitySource, rules.withSplitDemand());
  }

  /** Returns the basic instance with the same capacities and links. */
  public Instance withoutRules() {
    Customers unlimited =
        new Customers(
            metric, customers.x, customers.y, customers.demand, customers.source, new double[0]);
    List<FacilityTerms> plain =
        terms.stream()
            .map(
                own ->
                    new FacilityTerms(
                        own.capacity(),
                        own.capacitated(),
                        own.costRow(),
                        own.region(),
                        Operation.PLAIN))
            .toList();
    return new Instance(
        metric, unlimited, plain, costRows, facilitySource, NetworkRules.none(metric));
  }

  /** Returns whether a link's cost jumps at some distance: at a limit, or at a service level. */
  public boolean hasRims() {
    return customers.hasLimits() || !rules.levels().isEmpty();
  }

  /** Returns what each unit costs a facility at an embedded site before it leaves. */
  public double inboundAndHandling(FacilityTerms own, double[] site) {
    return own.operation().handlingCost() + rules.supply().unitCost(site);
  }

  /** Returns the terms of each facility. */
  public List<FacilityTerms> terms() {
    return terms;
  }

  public FacilityTerms terms(int facility) {
    return terms.get(facility);
  }

  static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }

  /** Returns the customers in blocks, which are made when first wanted. */
  public synchronized CustomerBlocks blocks() {
    if (blocks == null) {
      blocks = CustomerBlocks.of(this);
    }
    return blocks;
  }

  /** Returns the groups of interchangeable facilities, in the order of their first members. */
  public List<Group> groups() {
    return groups;
  }

  /** Returns the facility's unit cost for each customer. */
  public double[] costs(int facility) {
    return costRows[terms(facility).costRow()];
  }

  /** Returns the distance from an embedded site to a customer. */
  public double distance(double[] site, int customer) {
    return metric.length(
        site[0] - customers.points.x[customer],
        site[1] - customers.points.y[customer],
        site[2] - customers.points.z[customer]);
  }
}
