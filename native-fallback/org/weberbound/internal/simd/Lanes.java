package org.weberbound.internal.simd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The one float vector shape that all vector code uses, so that its call sites stay monomorphic.
 */
public final class Lanes {
  public static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  /** 4, 8 or 16. */
  public static final int COUNT = FLOATS.length();

  private Lanes() {}
}
