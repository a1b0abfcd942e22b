/** The relaxation's Lagrangian dual: its ascent in the kernel, and its proven value. */
@NullMarked
package org.weberbound.internal.rlt.dual;

import org.jspecify.annotations.NullMarked;
