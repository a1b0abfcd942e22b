/** The cell method: prices on demand, cells over the sites, branching on counts. */
@NullMarked
package org.weberbound.internal.cells;

import org.jspecify.annotations.NullMarked;
