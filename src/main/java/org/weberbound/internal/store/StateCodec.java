package org.weberbound.internal.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.weberbound.internal.model.CostCeiling;
import org.weberbound.internal.model.Instance;
import org.weberbound.internal.model.Plan;
import org.weberbound.internal.model.PlanAudit;
import org.weberbound.internal.search.Node;
import org.weberbound.internal.search.NodeCodec;
import org.weberbound.internal.search.SearchState;
import org.weberbound.internal.verify.Envelope.MalformedException;

/** Stores the state of a search: the incumbent, the counts and the open nodes. */
final class StateCodec {
  private StateCodec() {}

  static <N extends Node> void write(
      Instance instance, SearchState<N> state, NodeCodec<N> codec, DataOutput out)
      throws IOException {
    writePlan(state.incumbent(), out);
    if (!instance.basic) {
      writeOpenings(state.incumbent(), out);
    }
    out.writeDouble(state.closedBound());
    out.writeLong(state.nodes());
    out.writeInt(state.open().size());
    for (N node : state.open()) {
      codec.write(node, out);
    }
  }

  static <N extends Node> SearchState<N> read(Instance instance, NodeCodec<N> codec, DataInput in)
      throws IOException {
    Plan shipped = readPlan(instance, in);
    Plan incumbent = instance.basic ? shipped : withOpenings(instance, shipped, in);
    double closedBound = in.readDouble();
    long nodes = in.readLong();
    List<N> open = new ArrayList<>();
    for (int left = below(Integer.MAX_VALUE, in); left > 0; left--) {
      open.add(codec.read(in));
    }
    return new SearchState<>(incumbent, open, closedBound, nodes);
  }

  private static void writePlan(Plan plan, DataOutput out) throws IOException {
    for (int i = 0; i < plan.x.length; i++) {
      out.writeDouble(plan.x[i]);
      out.writeDouble(plan.y[i]);
      out.writeDouble(plan.capacityPrice[i]);
    }
    out.writeInt(plan.from.length);
    for (int k = 0; k < plan.from.length; k++) {
      out.writeInt(plan.from[k]);
      out.writeInt(plan.to[k]);
      out.writeDouble(plan.amount[k]);
    }
    out.writeDouble(plan.cost);
  }

  private static void writeOpenings(Plan plan, DataOutput out) throws IOException {
    for (boolean open : plan.open) {
      out.writeBoolean(open);
    }
    for (double price : plan.servicePrice) {
      out.writeDouble(price);
    }
  }

  private static Plan withOpenings(Instance instance, Plan shipped, DataInput in)
      throws IOException {
    boolean[] open = new boolean[instance.facilityCount];
    for (int i = 0; i < open.length; i++) {
      open[i] = in.readBoolean();
    }
    double[] servicePrice = new double[instance.rules.levels().size()];
    for (int level = 0; level < servicePrice.length; level++) {
      servicePrice[level] = in.readDouble();
    }
    return new PlanAudit(instance, shipped, open)
        .toPlan(servicePrice, CostCeiling.of(instance).plan());
  }

  private static Plan readPlan(Instance instance, DataInput in) throws IOException {
    int facilities = instance.facilityCount;
    double[] x = new double[facilities];
    double[] y = new double[facilities];
    double[] capacityPrice = new double[facilities];
    for (int i = 0; i < facilities; i++) {
      x[i] = in.readDouble();
      y[i] = in.readDouble();
      capacityPrice[i] = in.readDouble();
    }
    int shipments = below(facilities * instance.customers.count + 1, in);
    int[] from = new int[shipments];
    int[] to = new int[shipments];
    double[] amount = new double[shipments];
    for (int k = 0; k < shipments; k++) {
      from[k] = below(facilities, in);
      to[k] = below(instance.customers.count, in);
      amount[k] = in.readDouble();
    }
    return new Plan(x, y, from, to, amount, capacityPrice, in.readDouble());
  }

  private static int below(int limit, DataInput in) throws IOException {
    int value = in.readInt();
    if (value < 0 || value >= limit) {
      throw new MalformedException("it has " + value + " as a count or a position");
    }
    return value;
  }
}
