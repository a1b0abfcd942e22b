/** Shipments for given sites. */
@NullMarked
package org.weberbound.internal.heuristic.allocation;

import org.jspecify.annotations.NullMarked;
