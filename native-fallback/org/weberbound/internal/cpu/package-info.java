/** The kernels in pure Java, as vector code and as scalar code. */
@NullMarked
package org.weberbound.internal.cpu;

import org.jspecify.annotations.NullMarked;
