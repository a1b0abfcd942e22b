/** The contract of the assignment kernel, which moves sites and capacity prices together. */
@NullMarked
package org.weberbound.internal.kernel.assignment;

import org.jspecify.annotations.NullMarked;
