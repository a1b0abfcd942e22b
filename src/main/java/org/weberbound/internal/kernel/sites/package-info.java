/** The site kernel's contract: its job, how sites and prices are packed, and its samples. */
@NullMarked
package org.weberbound.internal.kernel.sites;

import org.jspecify.annotations.NullMarked;
