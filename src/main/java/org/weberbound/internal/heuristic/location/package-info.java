/** A site for given shipments. */
@NullMarked
package org.weberbound.internal.heuristic.location;

import org.jspecify.annotations.NullMarked;
