/** What a run produced, and the further figures that views derive from it. */
@NullMarked
package org.sojourn.report.internal.outcome;

import org.jspecify.annotations.NullMarked;
