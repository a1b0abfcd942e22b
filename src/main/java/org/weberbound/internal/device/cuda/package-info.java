/** The CUDA back end, through JCuda's binding of the driver API. */
@NullMarked
package org.weberbound.internal.device.cuda;

import org.jspecify.annotations.NullMarked;
