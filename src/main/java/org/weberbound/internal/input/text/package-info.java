/** From bytes to characters, and from characters to numbers, angles and places. */
@NullMarked
package org.weberbound.internal.input.text;

import org.jspecify.annotations.NullMarked;
