/** The host's threads. */
@NullMarked
package org.weberbound.internal.concurrent;

import org.jspecify.annotations.NullMarked;
