/** Drawing with Java2D, on a screen or into a PNG. */
@NullMarked
package org.sojourn.report.internal.draw;

import org.jspecify.annotations.NullMarked;
