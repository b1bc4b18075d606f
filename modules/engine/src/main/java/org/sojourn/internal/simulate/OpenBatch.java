package org.sojourn.internal.simulate;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The sums of the current batch for every row of trips, side by side in one array. Packets end in random rows, and
 * reaching each row's tallies for each packet would cost as much as moving it.
 */
final class OpenBatch {
    private static final int ENDED = 0;
    private static final int LOST = 1;
    private static final int COUNTED = 2;
    /** The batch's first delay. Sums are taken about it, so that a tiny spread on a large mean is not lost. */
    private static final int ORIGIN = 3;

    private static final int DELAY = 4;
    private static final int DELAY_SQUARED = 5;
    private static final int HOPS = 6;
    private static final int HOPS_SQUARED = 7;
    private static final int STRIDE = 8;

    /** Trips are summed this many at a time, so that their reads from memory overlap. */
    private static final int PENDING = 128;
    // In place of a number of hops.
    private static final int WAS_LOST = -1;
    private static final int UNCOUNTED = -2;

    private final double[] sums;
    private final int[] pendingRows = new int[PENDING];
    private final int[] pendingHops = new int[PENDING];
    private final double[] pendingDelays = new double[PENDING];
    private int pending;

    OpenBatch(int rows) {
        sums = new double[STRIDE * rows];
    }

    void add(int row, EndedTrip trip) {
        pendingRows[pending] = row;
        pendingHops[pending] = trip.counted ? trip.hops : trip.delivered ? UNCOUNTED : WAS_LOST;
        pendingDelays[pending] = trip.delay;
        if (++pending == PENDING) {
            sumPending();
        }
    }

    private void sumPending() {
        for (int i = 0; i < pending; i++) {
            sums[STRIDE * pendingRows[i] + ENDED]++;
        }
        for (int i = 0; i < pending; i++) {
            int at = STRIDE * pendingRows[i];
            double hops = pendingHops[i];
            if (hops < 0) {
                sums[at + LOST] += pendingHops[i] == WAS_LOST ? 1 : 0;
                continue;
            }
            if (sums[at + COUNTED]++ == 0) {
                sums[at + ORIGIN] = pendingDelays[i];
            }
            double offset = pendingDelays[i] - sums[at + ORIGIN];
            sums[at + DELAY] += offset;
            sums[at + DELAY_SQUARED] += offset * offset;
            sums[at + HOPS] += hops;
            sums[at + HOPS_SQUARED] += hops * hops;
        }
        pending = 0;
    }

    /** Moves the sums of every row that has any into that row's tally. */
    void close(int batch, IntFunction<TripTally> tallies) {
        sumPending();
        for (int row = 0; row < sums.length / STRIDE; row++) {
            if (sums[STRIDE * row + ENDED] > 0) {
                moveTo(tallies.apply(row), row, batch);
            }
        }
    }

    private void moveTo(TripTally tally, int row, int batch) {
        int at = STRIDE * row;
        tally.lost.addSums(batch, 0, sums[at + ENDED], sums[at + LOST], sums[at + LOST]);
        if (sums[at + COUNTED] > 0) {
            tally.delay.moments.addSums(
                    batch, sums[at + ORIGIN], sums[at + COUNTED], sums[at + DELAY], sums[at + DELAY_SQUARED]);
            tally.hops.addSums(batch, 0, sums[at + COUNTED], sums[at + HOPS], sums[at + HOPS_SQUARED]);
        }
        Arrays.fill(sums, at, at + STRIDE, 0);
    }
}
