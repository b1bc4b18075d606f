/** Latencies and routes between chosen nodes, for layouts and filters. */
@NullMarked
package org.sojourn.plugin.internal.probe;

import org.jspecify.annotations.NullMarked;
