/** Today's network, and what a plan changes in it. */
@NullMarked
package org.weberbound.internal.compare;

import org.jspecify.annotations.NullMarked;
