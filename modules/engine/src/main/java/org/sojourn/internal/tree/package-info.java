/** Occupancy of fixed-size packets in trees, after Neely, Rohrs and Modiano. */
@NullMarked
package org.sojourn.internal.tree;

import org.jspecify.annotations.NullMarked;
