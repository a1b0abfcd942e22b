/** Bounds from the location space: Weber problems, and sites that are all fixed. */
@NullMarked
package org.weberbound.internal.rlt.location;

import org.jspecify.annotations.NullMarked;
