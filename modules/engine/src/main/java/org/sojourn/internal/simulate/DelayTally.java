package org.sojourn.internal.simulate;

import org.jspecify.annotations.Nullable;
import org.sojourn.internal.sample.Estimate;
import org.sojourn.internal.sample.Quantiles;
import org.sojourn.internal.sample.Tally;

/** The delays of one row of a table. They are infinite once a packet has met an overloaded queue. */
final class DelayTally {
    /** A delay that meets the deadline exactly is not late by a rounding error. */
    private static final double ON_TIME = 1 + 1e-12;

    final Tally moments = new Tally();
    private final @Nullable Quantiles quantiles;
    private final @Nullable Tally late;
    private final double deadline;
    private boolean metOverload;

    DelayTally(Questions questions) {
        quantiles = questions.levels.length > 0 ? new Quantiles(questions.levels) : null;
        late = questions.hasDeadline() ? new Tally() : null;
        deadline = questions.deadline * ON_TIME;
    }

    void add(int batch, double delay) {
        moments.add(batch, delay);
        addToTails(batch, delay);
    }

    void addToTails(int batch, double delay) {
        if (quantiles != null) {
            quantiles.add(batch, delay);
        }
        if (late != null) {
            late.add(batch, delay > deadline ? 1 : 0);
        }
    }

    void noteOverload() {
        metOverload = true;
    }

    boolean metOverload() {
        return metOverload;
    }

    double count() {
        return moments.count();
    }

    Estimate latency() {
        return unlessOverloaded(moments.mean());
    }

    Estimate jitter() {
        return unlessOverloaded(moments.standardDeviation());
    }

    Estimate percentile(int index) {
        return unlessOverloaded(quantiles == null ? Estimate.NONE : quantiles.get(index));
    }

    /** Returns the chance of being lost, or else delivered after the deadline. */
    Estimate late(Estimate loss) {
        if (late == null || loss.value() == 1) {
            return loss;
        }
        Estimate slow = late.chance();
        return unlessOverloaded(new Estimate(
                loss.value() + (1 - loss.value()) * slow.value(),
                (1 - loss.value()) * slow.halfWidth() + (1 - slow.value()) * loss.halfWidth()));
    }

    private Estimate unlessOverloaded(Estimate measured) {
        return metOverload ? Estimate.INFINITE : measured;
    }
}
