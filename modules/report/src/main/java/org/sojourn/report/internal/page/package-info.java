/** The HTML report, self-contained or in the form that Gephi shows and saves. */
@NullMarked
package org.sojourn.report.internal.page;

import org.jspecify.annotations.NullMarked;
