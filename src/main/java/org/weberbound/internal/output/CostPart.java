package org.weberbound.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.weberbound.CostParts;
import org.weberbound.Problem;

/** The parts of a cost, in the order in which they are shown. */
public enum CostPart {
  OUTBOUND("Outbound", CostParts::outbound),
  INBOUND("Inbound", CostParts::inbound),
  FIXED("Fixed", CostParts::fixed),
  HANDLING("Handling", CostParts::handling);

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // An accessor has no state.
  private final ToDoubleFunction<CostParts> accessor;

  CostPart(String label, ToDoubleFunction<CostParts> accessor) {
    this.label = label;
    this.accessor = accessor;
  }

  /** Returns the parts that a plan for this problem can have. */
  public static List<CostPart> usedBy(Problem problem) {
    return Arrays.stream(values()).filter(part -> part.isUsedBy(problem)).toList();
  }

  public static double total(CostParts parts) {
    return parts.outbound() + parts.inbound() + parts.fixed() + parts.handling();
  }

  public String label() {
    return label;
  }

  /** Returns the name of its column or property in a facility's row. */
  String column() {
    return "cost_" + JsonOutput.name(this);
  }

  public double of(CostParts parts) {
    return accessor.applyAsDouble(parts);
  }

  private boolean isUsedBy(Problem problem) {
    return switch (this) {
      case OUTBOUND -> true;
      case INBOUND -> !problem.suppliers().isEmpty();
      case FIXED -> problem.facilities().stream().anyMatch(one -> one.fixedCost() > 0);
      case HANDLING -> problem.facilities().stream().anyMatch(one -> one.handlingCost() > 0);
    };
  }
}
