/** A file that is being read, what the user says about it, and what the reader has to remark. */
@NullMarked
package org.weberbound.internal.input.source;

import org.jspecify.annotations.NullMarked;
