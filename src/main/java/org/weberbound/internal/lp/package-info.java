/** A small linear program, solved for its multipliers. No bound trusts its answers. */
@NullMarked
package org.weberbound.internal.lp;

import org.jspecify.annotations.NullMarked;
