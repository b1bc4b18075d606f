/** Result tables as views read them: derived columns, names and rankings. */
@NullMarked
package org.sojourn.report.internal.table;

import org.jspecify.annotations.NullMarked;
