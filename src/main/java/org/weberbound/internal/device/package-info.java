/** Finds devices, checks them and launches kernels on them. */
@NullMarked
package org.weberbound.internal.device;

import org.jspecify.annotations.NullMarked;
