/** The RLT method: products of bounds and rows, branching on shipments. */
@NullMarked
package org.weberbound.internal.rlt;

import org.jspecify.annotations.NullMarked;
