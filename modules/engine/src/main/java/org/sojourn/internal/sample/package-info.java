/** What every simulation needs: random numbers, an event queue, and statistics of bounded size with intervals. */
@NullMarked
package org.sojourn.internal.sample;

import org.jspecify.annotations.NullMarked;
