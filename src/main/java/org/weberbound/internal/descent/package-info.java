/**
 * Block descent on the master's augmented Lagrangian: the arithmetic that the host's sweeps and the
 * master kernel's Java form share.
 */
@NullMarked
package org.weberbound.internal.descent;

import org.jspecify.annotations.NullMarked;
