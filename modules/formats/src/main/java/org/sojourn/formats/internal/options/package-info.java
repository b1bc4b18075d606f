/** The options of a run as text: the same on the command line, in the dialog and in a saved workspace. */
@NullMarked
package org.sojourn.formats.internal.options;

import org.jspecify.annotations.NullMarked;
