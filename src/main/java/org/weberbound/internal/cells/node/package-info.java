/** What a node of the cell method consists of: its rules, cuts, prices and trial sites. */
@NullMarked
package org.weberbound.internal.cells.node;

import org.jspecify.annotations.NullMarked;
