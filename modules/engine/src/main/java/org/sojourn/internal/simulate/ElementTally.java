package org.sojourn.internal.simulate;

import org.sojourn.internal.sample.Tally;

/** What one link or node saw of the packets, probes aside. Totals are summed here, and tallied once a batch. */
final class ElementTally {
    /** The lengths of the packets that reached a link. */
    final Tally bits = new Tally();
    /** The waits and services of those that its queue accepted. */
    final Tally stay = new Tally();
    /** For each packet that reached it: 1 if the trip ended there, else 0. */
    final Tally endings = new Tally();
    /** For each packet that crossed a link: all of its delay there. */
    final DelayTally delay;

    private long openCount;
    private long openEndings;
    private double openBits;
    private double openStay;

    ElementTally(Questions questions) {
        delay = new DelayTally(questions);
    }

    void add(double packetBits, double packetStay, boolean ends) {
        openCount++;
        openEndings += ends ? 1 : 0;
        openBits += packetBits;
        openStay += packetStay;
    }

    void endBatch(int batch) {
        bits.add(batch, openBits);
        stay.add(batch, openStay);
        endings.add(batch, 0, (double) (openCount - openEndings));
        endings.add(batch, 1, (double) openEndings);
        openCount = 0;
        openEndings = 0;
        openBits = 0;
        openStay = 0;
    }
}
