package org.sojourn.plugin.internal.filter;

import org.gephi.graph.api.Graph;

/** A filter whose slow work is done. */
@FunctionalInterface
interface Sieve {
    /** Removes elements from the view, and returns a sentence on what is left. It throws before it removes any. */
    String narrow(Graph view);
}
