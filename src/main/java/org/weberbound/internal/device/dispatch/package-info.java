/** Gathers the jobs of many threads into launches, on any back end and for any kernel. */
@NullMarked
package org.weberbound.internal.device.dispatch;

import org.jspecify.annotations.NullMarked;
