package org.sojourn.internal.law;

import java.util.List;
import org.sojourn.internal.law.invert.Law;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.result.DelayLaw;

/** A law in the result's time unit, safe for several threads. */
final class PublishedLaw implements DelayLaw {
    /** Asked for at once, while the job can be cancelled: they do the slow solves and show how hard the law is. */
    private static final double[] FIRST_LEVELS = {0.01, 0.5, 0.99, 0.99999};

    private final Law law;
    private final ResultTimeUnit unit;
    private final Doubts doubts;
    private final boolean sampled;

    PublishedLaw(Law law, ResultTimeUnit unit, Doubts doubts, boolean sampled) {
        this.law = law;
        this.unit = unit;
        this.doubts = doubts;
        this.sampled = sampled;
        for (double level : FIRST_LEVELS) {
            doubts.note(law.quantile(level));
        }
    }

    @Override
    public double cumulative(double time) {
        return 1 - tail(time);
    }

    @Override
    public synchronized double tail(double time) {
        if (Double.isNaN(time)) {
            throw new InputException("The time is undefined. Give a number.");
        }
        return doubts.note(law.tail(unit.toMillis(time)));
    }

    @Override
    public synchronized double quantile(double level) {
        if (!(level >= 0 && level <= 1)) {
            throw new InputException("The level is " + Words.exact(level) + ". Give a probability from 0 to 1.");
        }
        return unit.fromMillis(doubts.note(law.quantile(level)));
    }

    @Override
    public List<String> approximations() {
        List<String> remarks = doubts.remarks();
        if (sampled) {
            remarks.add("The curve rests on a sample of the destinations or of the walks, so its far tail is rough.");
        }
        return List.copyOf(remarks);
    }
}
