/** Lets a policy's parameters be changed for an experiment, without compiling. */
@NullMarked
package org.weberbound.internal.tuning;

import org.jspecify.annotations.NullMarked;
