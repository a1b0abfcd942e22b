/** The benchmarks behind {@code weber bench}: each suite runs trials and prints a table. */
@NullMarked
package org.weberbound.internal.bench;

import org.jspecify.annotations.NullMarked;
