/** A problem and its plans in the flat form that the algorithms use. */
@NullMarked
package org.weberbound.internal.model;

import org.jspecify.annotations.NullMarked;
