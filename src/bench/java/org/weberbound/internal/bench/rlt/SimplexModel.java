package org.weberbound.internal.bench.rlt;

import java.util.ArrayList;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.weberbound.internal.rlt.polytope.ShipmentBox;
import org.weberbound.internal.rlt.relaxation.ConstraintFactor;
import org.weberbound.internal.rlt.relaxation.LocationSpace;
import org.weberbound.internal.rlt.relaxation.ObjectiveCut;
import org.weberbound.internal.rlt.relaxation.RltRelaxation;

/**
 * A box's relaxation as an explicit linear program for ojAlgo: the kernels' oracle and their peer
 * in the benchmark. It is written in the textbook's variables w, α, γ, θ and φ, not in the
 * kernels'.
 */
public final class SimplexModel {
  /** Rows Q are met once no distance is short of its square by more than this. */
  private static final double TOLERANCE = 1e-4;

  private static final int MAX_TANGENT_ROUNDS = 20;

  static {
    // Else ojAlgo prints a notice on hardware that it has no profile for.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final RltRelaxation relaxation;
  private final LocationSpace geometry;
  private final ShipmentBox box;
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final List<Arc> arcs = new ArrayList<>();

  private record Site(Variable x, Variable y) {}

  private record Arc(
      int index,
      int column,
      Site site,
      Variable w,
      Variable alpha,
      Variable gamma,
      Variable theta,
      Variable phi) {}

  /** Builds rows A to F, S and T. */
  public SimplexModel(RltRelaxation relaxation, ShipmentBox box) {
    this.relaxation = relaxation;
    this.box = box;
    geometry = relaxation.geometry;
    for (int i = 0; i < relaxation.layout.facilities; i++) {
      addFacility(i);
    }
    for (int j = 0; j < relaxation.layout.columns; j++) {
      Expression demand =
          model.addExpression().level(relaxation.amounts.demand[j] * relaxation.unit);
      for (int i = 0; i < relaxation.layout.facilities; i++) {
        demand.set(arcs.get(relaxation.arc(i, j)).w(), 1);
      }
    }
    List<ConstraintFactor> factors = new ArrayList<>(List.of(geometry.factors));
    factors.add(new ConstraintFactor(1, 0, 0, new double[geometry.x.length], 0));
    factors.add(new ConstraintFactor(0, 1, 0, geometry.x, 0));
    factors.add(new ConstraintFactor(0, 0, 1, geometry.y, 0));
    arcs.forEach(arc -> factors.forEach(factor -> addProducts(arc, factor)));
  }

  public void add(ObjectiveCut cut) {
    Expression row = model.addExpression().lower(cut.least);
    arcs.forEach(arc -> row.set(arc.alpha(), cut.weight[arc.index()]));
  }

  /** Returns the optimum without rows Q, in the problem's units; infinity if there is none. */
  public double linearOptimum() {
    return valueOf(model.copy().minimise());
  }

  /** Returns the optimum with rows Q, which are added as tangents until they hold. */
  public double quadraticOptimum() {
    Optimisation.Result result = model.copy().minimise();
    for (int round = 0; round < MAX_TANGENT_ROUNDS && addTangents(result); round++) {
      result = model.copy().minimise();
    }
    return valueOf(result);
  }

  private double valueOf(Optimisation.Result result) {
    if (result.getState() == Optimisation.State.INFEASIBLE) {
      return Double.POSITIVE_INFINITY;
    }
    if (!result.getState().isOptimal()) {
      throw new IllegalStateException("ojAlgo ended as " + result.getState());
    }
    return result.getValue() * relaxation.costScale;
  }

  private void addFacility(int facility) {
    Site site = new Site(variable().upper(geometry.width), variable().upper(geometry.height));
    double supply = relaxation.amounts.supply[facility] * relaxation.unit;
    Expression shipped = model.addExpression().level(supply);
    Expression timesX = model.addExpression().level(0).set(site.x(), -supply);
    Expression timesY = model.addExpression().level(0).set(site.y(), -supply);
    for (int j = 0; j < relaxation.layout.columns; j++) {
      int index = relaxation.arc(facility, j);
      Variable w = variable().lower(lower(index)).upper(upper(index));
      Variable alpha = variable().upper(geometry.reach[j]);
      Arc arc = new Arc(index, j, site, w, alpha, variable(), variable(), variable());
      w.weight(relaxation.amountCost[index]);
      arc.gamma().weight(relaxation.distanceCost[index]);
      shipped.set(w, 1);
      timesX.set(arc.theta(), 1);
      timesY.set(arc.phi(), 1);
      arcs.add(arc);
    }
  }

  private void addProducts(Arc arc, ConstraintFactor factor) {
    addProduct(arc, factor, 1, -lower(arc.index()));
    addProduct(arc, factor, -1, upper(arc.index()));
    if (box.width(arc.index()) == 0) {
      addProduct(arc, factor, 0, 1); // The two products of a fixed arc do not imply the factor.
    }
  }

  /** Adds (onW·w + base)·g ≥ 0, with γ, θ and φ for the products of w. */
  private void addProduct(Arc arc, ConstraintFactor factor, double onW, double base) {
    int j = arc.column();
    double constant = factor.constant[j] - factor.onX * geometry.x[j] - factor.onY * geometry.y[j];
    Expression row = model.addExpression().lower(cleaned(-base * constant));
    row.set(arc.gamma(), cleaned(onW * factor.onAlpha));
    row.set(arc.theta(), cleaned(onW * factor.onX));
    row.set(arc.phi(), cleaned(onW * factor.onY));
    row.set(arc.w(), cleaned(onW * constant));
    row.set(arc.alpha(), cleaned(base * factor.onAlpha));
    row.set(arc.site().x(), cleaned(base * factor.onX));
    row.set(arc.site().y(), cleaned(base * factor.onY));
  }

  /** Adds a tangent to each row Q that a solution breaks, and returns whether there was one. */
  private boolean addTangents(Optimisation.Result result) {
    int before = model.countExpressions();
    for (Arc arc : result.getState().isOptimal() ? arcs : List.<Arc>of()) {
      int j = arc.column();
      double dx = result.doubleValue(model.indexOf(arc.site().x())) - geometry.x[j];
      double dy = result.doubleValue(model.indexOf(arc.site().y())) - geometry.y[j];
      double curvature = geometry.curvature(j);
      double squares = dx * dx + dy * dy;
      if (curvature * squares > result.doubleValue(model.indexOf(arc.alpha())) + TOLERANCE) {
        model
            .addExpression()
            .set(arc.alpha(), 1)
            .set(arc.site().x(), -2 * curvature * dx)
            .set(arc.site().y(), -2 * curvature * dy)
            .lower(-curvature * (squares + 2 * dx * geometry.x[j] + 2 * dy * geometry.y[j]));
      }
    }
    return model.countExpressions() > before;
  }

  /** What rounding leaves of a zero would wreck the solver's scaling of the row. */
  private static double cleaned(double coefficient) {
    return Math.abs(coefficient) < 1e-12 ? 0 : coefficient;
  }

  private Variable variable() {
    return model.addVariable().lower(0);
  }

  private double lower(int arc) {
    return box.lower[arc] * relaxation.unit;
  }

  private double upper(int arc) {
    return box.upper[arc] * relaxation.unit;
  }
}
