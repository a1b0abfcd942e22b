/** Wording that differs between the library and the command line. */
@NullMarked
package org.weberbound.internal.wording;

import org.jspecify.annotations.NullMarked;
