/** Results in plain words and short figures. */
@NullMarked
package org.sojourn.report.internal.words;

import org.jspecify.annotations.NullMarked;
