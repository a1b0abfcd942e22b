/** Solving for a range of facility counts, and choosing among them. */
@NullMarked
package org.weberbound.internal.sweep;

import org.jspecify.annotations.NullMarked;
