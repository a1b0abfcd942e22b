/** From tables and JSON instances to customers, facilities, costs and a problem. */
@NullMarked
package org.weberbound.internal.input.problem;

import org.jspecify.annotations.NullMarked;
