/** The interior kernel's contract: its job, its layout and its samples. */
@NullMarked
package org.weberbound.internal.kernel.interior;

import org.jspecify.annotations.NullMarked;
