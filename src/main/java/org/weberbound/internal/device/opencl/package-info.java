/** The OpenCL back end, through JOCL. */
@NullMarked
package org.weberbound.internal.device.opencl;

import org.jspecify.annotations.NullMarked;
