/** Plans from fractional plans. */
@NullMarked
package org.weberbound.internal.cells.rounding;

import org.jspecify.annotations.NullMarked;
