/** The command line. */
@NullMarked
package org.weberbound.internal.cli;

import org.jspecify.annotations.NullMarked;
