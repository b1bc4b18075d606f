package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What elimination without subtraction must do besides. */
abstract class EliminationContract extends MethodContract {
    @Property(tries = 8, seed = "9")
    void isExactHoweverWeightsAreSpread(@ForAll long seed) {
        Random random = new Random(seed);
        assertMatchesTwin(
                Walks.web(random, 12, Walks.spread(random, 24)).exit(5, 1e-20).matrix(), random);
    }

    @Test
    void admitsAnOverflow() {
        Walks uphill = new Walks(40).exit(0, 0.5).arc(39, 38, 1);
        for (int state = 0; state < 39; state++) {
            uphill.arc(state, state + 1, 1e12).arc(state, Math.max(0, state - 1), 1);
        }
        WalkSolver solver = solver(uphill.matrix());
        assertThat(solver.visits(Walks.ones(40)))
                .contains(Double.POSITIVE_INFINITY)
                .doesNotContain(Double.NaN);
        assertThat(solver.errorBound()).isInfinite();
    }
}
