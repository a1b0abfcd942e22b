/** The contract between bounding methods and the devices that run their kernels. */
@NullMarked
package org.weberbound.internal.engine;

import org.jspecify.annotations.NullMarked;
