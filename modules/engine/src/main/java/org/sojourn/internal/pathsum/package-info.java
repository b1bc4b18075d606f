/** Means and variances of what adds up along a trip, over the packets that are delivered. */
@NullMarked
package org.sojourn.internal.pathsum;

import org.jspecify.annotations.NullMarked;
