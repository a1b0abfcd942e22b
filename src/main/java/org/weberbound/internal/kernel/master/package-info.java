/** The master kernel's contract: its job, its layout and its samples. */
@NullMarked
package org.weberbound.internal.kernel.master;

import org.jspecify.annotations.NullMarked;
