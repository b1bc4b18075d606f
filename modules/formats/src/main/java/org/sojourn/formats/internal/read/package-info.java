/** The choice of a reader for each input file. */
@NullMarked
package org.sojourn.formats.internal.read;

import org.jspecify.annotations.NullMarked;
