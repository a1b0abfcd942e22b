/** What the rows and columns of a table mean, whatever its format. */
@NullMarked
package org.weberbound.internal.input.table;

import org.jspecify.annotations.NullMarked;
