/** Access to the Vector API, and the host's own inner loops that need it. */
@NullMarked
package org.weberbound.internal.simd;

import org.jspecify.annotations.NullMarked;
