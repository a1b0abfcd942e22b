package org.weberbound.internal.device;

import java.util.List;
import java.util.stream.Stream;
import org.weberbound.internal.engine.Kernel;
import org.weberbound.internal.engine.KernelJob;
import org.weberbound.internal.engine.KernelSamples;
import org.weberbound.internal.kernel.assignment.AssignmentSamples;
import org.weberbound.internal.kernel.cells.CellSamples;
import org.weberbound.internal.kernel.interior.InteriorSamples;
import org.weberbound.internal.kernel.master.MasterSamples;
import org.weberbound.internal.kernel.rlt.RltKernelSamples;
import org.weberbound.internal.kernel.sites.SiteSamples;

/** Finds each kernel's samples. */
public final class Samples {
  private Samples() {}

  public static KernelSamples of(Kernel kernel) {
    return switch (kernel) {
      case CELLS -> new CellSamples();
      case SITES -> new SiteSamples();
      case RLT -> new RltKernelSamples();
      case ASSIGNMENT -> new AssignmentSamples();
      case MASTER -> new MasterSamples();
      case INTERIOR -> new InteriorSamples();
    };
  }

  /** Returns the brief samples and the further ones. */
  static List<KernelJob> thorough(Kernel kernel) {
    return Stream.concat(of(kernel).brief().stream(), of(kernel).more().stream()).toList();
  }
}
