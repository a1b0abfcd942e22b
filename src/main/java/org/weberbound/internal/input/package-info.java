/** Turns users' files into problems. {@code ProblemReader} is the way in. */
@NullMarked
package org.weberbound.internal.input;

import org.jspecify.annotations.NullMarked;
