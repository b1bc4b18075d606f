package org.sojourn.internal.law;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.internal.law.invert.Quantile;
import org.sojourn.internal.law.invert.Tail;
import org.sojourn.internal.law.walk.Mixtures;
import org.sojourn.internal.work.Words;

/** Keeps count of the figures that miss their usual accuracy, and says so. */
final class Doubts {
    private static final double TAIL_PROMISE = 1e-3;

    private long quantiles;
    private double worstQuantile;
    private long tails;
    private double worstTail;
    private boolean blurred;

    synchronized void note(Mixtures.Finished laws) {
        blurred |= laws.blursSteps();
    }

    synchronized double note(Quantile quantile) {
        quantiles += quantile.doubt() > 0 ? 1 : 0;
        worstQuantile = Math.max(worstQuantile, quantile.doubt());
        return quantile.time();
    }

    synchronized double note(Tail tail) {
        if (!(tail.error() <= Math.max(Tail.UNNOTICED, TAIL_PROMISE * tail.value()))) {
            tails++;
            worstTail = Math.max(worstTail, tail.error());
        }
        return tail.value();
    }

    synchronized List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (blurred) {
            remarks.add("There are too many paths of different length to list, so the steps of the delay's distribution"
                    + " are placed to 0.1 %, not to 0.001 %.");
        }
        if (quantiles > 0) {
            remarks.add(
                    Words.count(quantiles, "percentile") + " could not be confirmed to the usual accuracy, and may be"
                            + " off by up to " + Words.percent(worstQuantile)
                            + ": the distribution has finer steps or a flatter"
                            + " stretch there than could be resolved.");
        }
        if (tails > 0) {
            remarks.add(Words.count(tails, "chance") + " of exceeding a time could not be confirmed to 0.1 %, and may"
                    + " be off by up to " + Words.number(worstTail) + " as a probability.");
        }
        return remarks;
    }
}
