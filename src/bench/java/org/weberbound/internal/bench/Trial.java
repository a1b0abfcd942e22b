package org.weberbound.internal.bench;

import java.io.Serializable;

/**
 * A measurement to make in a JVM of its own, so that it inherits no compiled code and no garbage.
 *
 * @param <F> the figures that it yields
 */
interface Trial<F extends Serializable> extends Serializable {
  F run();
}
