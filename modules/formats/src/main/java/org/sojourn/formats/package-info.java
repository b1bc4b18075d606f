/** Networks, demands and routes from files, and results to files. Start at {@link org.sojourn.formats.SojournFiles}. */
@NullMarked
package org.sojourn.formats;

import org.jspecify.annotations.NullMarked;
