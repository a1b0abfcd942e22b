/** Branch and bound, with no knowledge of the bounding method or the device. */
@NullMarked
package org.weberbound.internal.search;

import org.jspecify.annotations.NullMarked;
