/**
 * The interior point for a master: the arithmetic that the host and the interior kernel's Java form
 * share.
 */
@NullMarked
package org.weberbound.internal.interior;

import org.jspecify.annotations.NullMarked;
