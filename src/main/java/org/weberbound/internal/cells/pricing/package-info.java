/** Finds and bounds the best site for each group at given prices. */
@NullMarked
package org.weberbound.internal.cells.pricing;

import org.jspecify.annotations.NullMarked;
