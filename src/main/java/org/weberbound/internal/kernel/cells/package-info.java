/** The cell kernel's contract: its job, how cells are packed into one, and sample jobs. */
@NullMarked
package org.weberbound.internal.kernel.cells;

import org.jspecify.annotations.NullMarked;
