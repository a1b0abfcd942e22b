/** Results as files and as text for the terminal. */
@NullMarked
package org.weberbound.internal.output;

import org.jspecify.annotations.NullMarked;
