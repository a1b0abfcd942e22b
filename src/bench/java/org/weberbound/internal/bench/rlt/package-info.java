/** RLT nodes and their explicit linear programs: the kernel's peer, and the tests' oracle. */
@NullMarked
package org.weberbound.internal.bench.rlt;

import org.jspecify.annotations.NullMarked;
