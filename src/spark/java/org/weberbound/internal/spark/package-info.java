/** Batches on Apache Spark. Built only with the Maven profile {@code spark}. */
@NullMarked
package org.weberbound.internal.spark;

import org.jspecify.annotations.NullMarked;
