/** Moves packets through a network, event by event. It uses no queueing formula, and leaves measuring to observers. */
@NullMarked
package org.sojourn.internal.packets;

import org.jspecify.annotations.NullMarked;
