/** Finds rounding cuts that a fractional plan violates. */
@NullMarked
package org.weberbound.internal.cells.cuts;

import org.jspecify.annotations.NullMarked;
