package org.sojourn.internal.pathsum;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.sojourn.internal.demand.Senders;

/** Counts the demands that are never delivered. Keeps a few of those, of the overloaded, and of the slowest. */
public final class Outliers {
    private static final Comparator<Pair> MILDEST_FIRST = Comparator.<Pair>comparingDouble(pair -> pair.severity)
            .thenComparingInt(pair -> -pair.senders.source(pair.sender))
            .thenComparingInt(pair -> -pair.senders.destination());

    private final int kept;
    private final Kind overloaded = new Kind();
    private final Kind slow = new Kind();
    private final Kind undelivered = new Kind();
    private long undeliveredCount;

    Outliers(int kept) {
        this.kept = kept;
    }

    void add(Senders senders, int sender, Outcome outcome) {
        Kind kind = outcome.delivered == 0 ? undelivered : outcome.blocked ? overloaded : slow;
        double severity = kind.equals(slow) ? outcome.mean[Delays.DELAY] : senders.rate(sender);
        undeliveredCount += outcome.delivered == 0 ? 1 : 0;
        if (severity > kind.threshold) {
            keep(kind, new Pair(senders, sender, severity, outcome.copy()));
        }
    }

    /** Returns whether a delivered pair with this latency would be kept. */
    boolean isSlow(double latency) {
        return latency > slow.threshold;
    }

    void addAll(Outliers other) {
        undeliveredCount += other.undeliveredCount;
        for (int i = 0; i < kinds().size(); i++) {
            Kind kind = kinds().get(i);
            other.kinds().get(i).pairs.forEach(pair -> keep(kind, pair));
        }
    }

    private void keep(Kind kind, Pair pair) {
        kind.pairs.add(pair);
        if (kind.pairs.size() > kept) {
            kind.threshold = kind.pairs.remove().severity;
        }
    }

    private List<Kind> kinds() {
        return List.of(overloaded, slow, undelivered);
    }

    public long undeliveredCount() {
        return undeliveredCount;
    }

    /** Returns the demands that were kept, in no particular order. Sampling may have drawn one twice. */
    public PairRows rows(int quantities) {
        Map<List<Number>, Pair> distinct = new LinkedHashMap<>();
        kinds().stream()
                .flatMap(kind -> kind.pairs.stream().sorted(MILDEST_FIRST.reversed()))
                .forEach(pair -> distinct.put(
                        List.of(pair.senders.source(pair.sender), pair.senders.destination(), pair.senders.priority()),
                        pair));
        PairRows rows = new PairRows(distinct.size(), quantities, 0);
        int row = 0;
        for (Pair pair : distinct.values()) {
            rows.set(row++, pair.senders, pair.sender, pair.outcome);
        }
        return rows;
    }

    private static final class Kind {
        private final PriorityQueue<Pair> pairs = new PriorityQueue<>(MILDEST_FIRST);
        private double threshold = Double.NEGATIVE_INFINITY;
    }

    private static final class Pair {
        private final Senders senders;
        private final int sender;
        private final double severity;
        private final Outcome outcome;

        Pair(Senders senders, int sender, double severity, Outcome outcome) {
            this.senders = senders;
            this.sender = sender;
            this.severity = severity;
            this.outcome = outcome;
        }
    }
}
