/** Plans for large instances, from descents in the assignment kernel. */
@NullMarked
package org.weberbound.internal.heuristic.annealing;

import org.jspecify.annotations.NullMarked;
