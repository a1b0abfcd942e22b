/** Batches of instance files: finding them, naming and storing their results, and resuming. */
@NullMarked
package org.weberbound.internal.batch;

import org.jspecify.annotations.NullMarked;
