package org.sojourn.internal.simulate;

import org.sojourn.internal.sample.Tally;

/** What one link or node saw of the packets, probes aside. */
final class ElementTally {
    /** For each packet that reached a link: its length. */
    final Tally bits = new Tally();
    /** For each packet that its queue accepted: the wait and the service. */
    final Tally stay = new Tally();
    /** For each packet that crossed a link: all of its delay there. */
    final Tally delay = new Tally();
    /** For each packet that reached it: 1 if the trip ended there, else 0. */
    final Tally endings = new Tally();
}
