/** Traffic and queues brought into agreement. */
@NullMarked
package org.sojourn.internal.steady;

import org.jspecify.annotations.NullMarked;
