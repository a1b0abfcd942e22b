/** The choice of an arc, and the split of its range. */
@NullMarked
package org.weberbound.internal.rlt.branching;

import org.jspecify.annotations.NullMarked;
