/** Demands resolved against a network, and grouped by the chain that they share. */
@NullMarked
package org.sojourn.internal.demand;

import org.jspecify.annotations.NullMarked;
