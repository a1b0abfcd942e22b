/** Good plans, found without proof. */
@NullMarked
package org.weberbound.internal.heuristic;

import org.jspecify.annotations.NullMarked;
