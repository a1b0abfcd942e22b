package org.weberbound;

/** How lower bounds are proved. Later releases may add to these. */
public enum Method {
  /** The method that suits the problem best. */
  AUTO,
  /** Branches on shipments; for about ten customers, in the plane. */
  RLT,
  /** Branches on sites; for every model and size. */
  CELLS
}
