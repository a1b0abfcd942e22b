/**
 * Checks results and certificates, trusting nothing that the solver did: it imports the public API
 * and the JDK alone. docs/certificates.md gives the argument and the symbols.
 */
@NullMarked
package org.weberbound.internal.verify;

import org.jspecify.annotations.NullMarked;
