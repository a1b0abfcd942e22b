/** Puts a method, an engine and the search together for one problem. */
@NullMarked
package org.weberbound.internal.solve;

import org.jspecify.annotations.NullMarked;
