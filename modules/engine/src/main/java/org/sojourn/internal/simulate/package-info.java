/** The simulator: runs a scenario packet by packet, and reports what it measured in the tables of an analysis. */
@NullMarked
package org.sojourn.internal.simulate;

import org.jspecify.annotations.NullMarked;
