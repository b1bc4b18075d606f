/** Shows the report of the latest run, and writes it and its tables to files. */
@NullMarked
package org.sojourn.plugin.internal.export;

import org.jspecify.annotations.NullMarked;
