/** CSV files as people save them. */
@NullMarked
package org.sojourn.formats.internal.csv;

import org.jspecify.annotations.NullMarked;
