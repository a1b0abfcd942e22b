package org.weberbound.internal.cells.master;

/**
 * The interior-point method's linear system, once the links' own unknowns are eliminated:
 *
 * <pre>
 *   λ_j:  customerTerm Δλ + Σ_s (follow Δy − flex Δμ)                       = b
 *   y_s:  Σ_j follow Δλ − weightTerm Δy + crossTerm Δμ + Σ coefficient Δrow = b
 *   μ_s: −Σ_j flex Δλ + crossTerm Δy + muTerm Δμ                            = b
 *   row:  Σ_s coefficient Δy + rowTerm Δrow                                 = b
 * </pre>
 *
 * <p>The two subclasses eliminate either the customers or the sites, whichever leaves less work.
 */
abstract class NewtonSystem {
  final SiteProgram program;
  final SkylineMatrix matrix = new SkylineMatrix();

  /** By link: how the amount shipped follows the site's weight. */
  double[] follow = new double[0];

  /** By link: how the amount shipped answers to a change of price. */
  double[] flex = new double[0];

  double[] customerTerm = new double[0];
  double[] weightTerm = new double[0];
  double[] crossTerm = new double[0];
  double[] muTerm = new double[0];
  double[] rowTerm = new double[0];

  NewtonSystem(SiteProgram program) {
    this.program = program;
  }

  /** Adapts to the program's present sites and links. */
  void prepare() {
    if (follow.length < program.links) {
      follow = new double[program.linkCost.length];
      flex = new double[program.linkCost.length];
    }
    customerTerm = new double[program.customers];
    weightTerm = new double[program.sites];
    crossTerm = new double[program.sites];
    muTerm = new double[program.sites];
    rowTerm = new double[program.rows()];
  }

  /** Returns the effort of one {@link #factor}, in rough nanoseconds. */
  abstract long work();

  abstract void factor();

  /** Overwrites the right-hand side with the step. */
  abstract void solve(Variables side);
}
