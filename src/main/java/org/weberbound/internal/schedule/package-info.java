/** How the solves that share one solver divide its threads, devices and heap. */
@NullMarked
package org.weberbound.internal.schedule;

import org.jspecify.annotations.NullMarked;
