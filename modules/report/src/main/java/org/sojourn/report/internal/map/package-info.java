/** A picture of a network in a look, drawn with no display. */
@NullMarked
package org.sojourn.report.internal.map;

import org.jspecify.annotations.NullMarked;
