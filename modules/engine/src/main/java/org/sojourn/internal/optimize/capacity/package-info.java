/** Capacity assignment: the least latency for a budget, or the least price for a latency. */
@NullMarked
package org.sojourn.internal.optimize.capacity;

import org.jspecify.annotations.NullMarked;
