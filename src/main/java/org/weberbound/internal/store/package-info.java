/** Checkpoints and certificates, as a search writes them. */
@NullMarked
package org.weberbound.internal.store;

import org.jspecify.annotations.NullMarked;
