package org.sojourn.internal.solve;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Doubles;

/**
 * Chooses where an iteration for sums starts. In a long walk the costliest error is that in the general level. Weighed
 * by the visits, the residual tells that error, and a multiple of an earlier solution mends it.
 */
final class Start {
    /** In shorter walks an error in the level comes back with every step. */
    private static final double LONG_WALK = 1e4;

    private final Refinement answer;
    private final double[] leak;
    private final @Nullable Refinement earlier;
    private final @Nullable Refinement visits;

    Start(Refinement answer, double[] leak, @Nullable Refinement earlier, @Nullable Refinement visits) {
        this.answer = answer;
        this.leak = leak;
        this.earlier = earlier;
        this.visits = visits;
    }

    void from(@Nullable IntToDoubleFunction guess) {
        if (earlier == null || visits == null) {
            tryEvenly(Double.POSITIVE_INFINITY);
        } else if (tryLevelled(guess, earlier, visits)
                && Doubles.sum(visits.solution) > LONG_WALK * Doubles.sum(visits.given)) {
            answer.markLevelled();
        }
    }

    private boolean tryLevelled(@Nullable IntToDoubleFunction guess, Refinement sums, Refinement weights) {
        if (guess != null && answer.tryFrom(guess)) {
            answer.add(level(sums, weights), sums);
            return true;
        }
        double level = level(sums, weights);
        double miss = Vectors.squaredDistance(answer.given, level, sums.given);
        boolean best = !tryEvenly(miss) && miss < 2 * Doubles.dot(answer.given, answer.given);
        if (best) {
            answer.startAt(level, sums);
        }
        return best;
    }

    private double level(Refinement sums, Refinement weights) {
        double level = Doubles.dot(weights.solution, answer.residual) / Doubles.dot(weights.solution, sums.given);
        return Double.isFinite(level) ? level : 0;
    }

    /**
     * The same sum in every state answers a multiple of the leaks, so it is most of the answer where walks may end
     * anywhere. Starts there if that helps, and leaves a smaller squared residual than the rival does.
     */
    private boolean tryEvenly(double rival) {
        double level = Doubles.dot(answer.given, leak) / Doubles.dot(leak, leak);
        double miss = Vectors.squaredDistance(answer.given, level, leak);
        boolean helps = miss <= rival && miss < Doubles.dot(answer.given, answer.given) / 2;
        if (helps) {
            answer.startEvenly(level);
        }
        return helps;
    }
}
