/** A parser for each format, which gives tables of cells. */
@NullMarked
package org.weberbound.internal.input.format;

import org.jspecify.annotations.NullMarked;
