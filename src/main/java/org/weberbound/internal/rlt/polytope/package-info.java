/** The transportation polytope in whole units, its boxes, and bound tightening. */
@NullMarked
package org.weberbound.internal.rlt.polytope;

import org.jspecify.annotations.NullMarked;
