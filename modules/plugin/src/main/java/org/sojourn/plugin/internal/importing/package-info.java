/** Brings networks and tables from files into Gephi. */
@NullMarked
package org.sojourn.plugin.internal.importing;

import org.jspecify.annotations.NullMarked;
