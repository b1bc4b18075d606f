/** Reads Gephi's graph into plain tables, and writes results back as columns. Needs no window. */
@NullMarked
package org.sojourn.plugin.internal.graph;

import org.jspecify.annotations.NullMarked;
