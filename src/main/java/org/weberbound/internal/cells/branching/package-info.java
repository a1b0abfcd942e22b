/** Chooses how to split a node, and makes its children. */
@NullMarked
package org.weberbound.internal.cells.branching;

import org.jspecify.annotations.NullMarked;
