/** The linear program over a few sites whose duals are the cell method's next prices. */
@NullMarked
package org.weberbound.internal.cells.master;

import org.jspecify.annotations.NullMarked;
