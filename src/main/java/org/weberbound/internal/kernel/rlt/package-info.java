/** The RLT kernel's contract: its job, the layout of its arrays, and sample jobs. */
@NullMarked
package org.weberbound.internal.kernel.rlt;

import org.jspecify.annotations.NullMarked;
