/** Seeded random instances, for experiments and benchmarks. */
@NullMarked
package org.weberbound.internal.generate;

import org.jspecify.annotations.NullMarked;
