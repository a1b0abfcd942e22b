/** The rows of a box's RLT relaxation. */
@NullMarked
package org.weberbound.internal.rlt.relaxation;

import org.jspecify.annotations.NullMarked;
