/** Looks: the colours, sizes and legend that show a result, in Gephi and in pictures alike. */
@NullMarked
package org.sojourn.report.internal.look;

import org.jspecify.annotations.NullMarked;
