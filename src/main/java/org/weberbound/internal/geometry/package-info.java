/** Distances, rectangles and the places where a facility may stand. */
@NullMarked
package org.weberbound.internal.geometry;

import org.jspecify.annotations.NullMarked;
