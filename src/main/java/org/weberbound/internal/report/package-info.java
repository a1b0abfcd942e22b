/** The output folder, and the page that presents a plan. */
@NullMarked
package org.weberbound.internal.report;

import org.jspecify.annotations.NullMarked;
