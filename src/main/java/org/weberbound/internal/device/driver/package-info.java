/** What a back end must offer, and what all back ends share. */
@NullMarked
package org.weberbound.internal.device.driver;

import org.jspecify.annotations.NullMarked;
