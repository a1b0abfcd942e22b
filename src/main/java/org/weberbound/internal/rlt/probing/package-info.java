/** Probing: what a node's multipliers prove about each arc's range. */
@NullMarked
package org.weberbound.internal.rlt.probing;

import org.jspecify.annotations.NullMarked;
