package org.weberbound.internal.cpu;

/** The work of an RLT ascent that is the same on every arc, and so has a vector form. */
interface RltArcs {
  /** Steps each arc's variables and then its multipliers, and leaves its terms of the lines. */
  void step();
}
