/** Traffic, latency and jitter in a network. Start at {@link org.sojourn.Sojourn}. */
@NullMarked
package org.sojourn;

import org.jspecify.annotations.NullMarked;
