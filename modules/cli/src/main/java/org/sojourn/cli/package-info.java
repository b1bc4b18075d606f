/** The sojourn command. */
@NullMarked
package org.sojourn.cli;

import org.jspecify.annotations.NullMarked;
