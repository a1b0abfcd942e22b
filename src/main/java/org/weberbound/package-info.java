/**
 * The public API: state a {@link org.weberbound.Problem}, hand it to a {@link
 * org.weberbound.Solver} and read the {@link org.weberbound.Result}. Packages below {@code
 * internal} may change in any release.
 */
@NullMarked
package org.weberbound;

import org.jspecify.annotations.NullMarked;
