package org.sojourn.internal.pathsum;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.internal.demand.Senders;

/** The trips of demands, a row for each. Different rows can be filled from different threads. */
public final class PairRows {
    private final int[] source;
    private final int[] target;
    private final double[] rate;
    private final double[] priority;
    private final Estimate trips;

    PairRows(int rows, int quantities, int batches) {
        source = new int[rows];
        target = new int[rows];
        rate = new double[rows];
        priority = new double[rows];
        trips = new Estimate(
                TripTotals.shared(rows, quantities),
                Stream.generate(() -> TripTotals.shared(rows, quantities))
                        .limit(batches)
                        .collect(Collectors.toList()));
    }

    void set(int row, Senders senders, int sender, Outcome outcome) {
        source[row] = senders.source(sender);
        target[row] = senders.destination();
        rate[row] = senders.rate(sender);
        priority[row] = senders.priority();
        trips.totals().add(row, 1, outcome);
    }

    public int rows() {
        return source.length;
    }

    public int source(int row) {
        return source[row];
    }

    public int target(int row) {
        return target[row];
    }

    /** Returns the demand's packets per second before scaling. */
    public double rate(int row) {
        return rate[row];
    }

    public double priority(int row) {
        return priority[row];
    }

    public Estimate trips() {
        return trips;
    }
}
