/** Single queues in their steady state. */
@NullMarked
package org.sojourn.internal.queue;

import org.jspecify.annotations.NullMarked;
