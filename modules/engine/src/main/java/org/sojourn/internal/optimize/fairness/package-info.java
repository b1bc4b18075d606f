/** Priorities that bring each demand's latency near its target. */
@NullMarked
package org.sojourn.internal.optimize.fairness;

import org.jspecify.annotations.NullMarked;
