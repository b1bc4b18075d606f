package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Progress;

class SparseEliminationTest extends EliminationContract {
    @Override
    Method prepare(Component component) {
        return SparseElimination.of(component.block(), Progress.NONE);
    }

    @Test
    void solvesGraphsWithLargeFrontsAndWithHubs() {
        Random random = new Random(1);
        Walks wheel = Walks.mesh(Walks.spread(random, 12), 40, 40);
        for (int state = 1; state < 1600; state++) {
            wheel.edge(0, state, 1);
        }
        ReversibleWalks.assertVisits(wheel, 1e-12, this::solver, TOLERANCE);
        ReversibleWalks.assertVisits(Walks.hubs(random, 2500, Walks.spread(random, 12)), 1, this::solver, TOLERANCE);
    }

    @Test
    void acceptsAFlatMeshAndDeclinesAnExpanderWithinOneBudget() {
        Budget budget = new Budget(1e7);
        assertThat(SparseElimination.within(
                        budget,
                        Walks.mesh(() -> 1, 50, 50).exit(0, 0.5).component().block(),
                        Progress.NONE))
                .isNotNull();
        Block expander =
                Walks.web(new Random(1), 2500, () -> 1).exit(0, 0.5).component().block();
        assertThat(SparseElimination.within(budget, expander, Progress.NONE)).isNull();
    }
}
