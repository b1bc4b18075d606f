/** Optimal routing, by moving traffic between the paths of each demand. */
@NullMarked
package org.sojourn.internal.optimize.routes;

import org.jspecify.annotations.NullMarked;
