package org.weberbound.internal.input.source;

import java.io.Serializable;

/** The least and the most facilities that a plan may open. */
public record OpenRange(int min, int max) implements Serializable {
  /** Batches store this text. */
  @Override
  public String toString() {
    return min + ".." + max;
  }
}
