package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Progress;

class SweepTest extends MethodContract {
    @Override
    Method prepare(Block block) {
        return new Iteration(block, new BiCgStab(block.size, Sweep.of(block), 5, Progress.NONE), TOLERANCE / 10);
    }

    @Test
    void neverClaimsMoreThanItAchieves() {
        Random random = new Random(2);
        for (int orders = 0; orders <= 16; orders += 2) {
            WalkMatrix matrix = Walks.web(random, 150, Walks.spread(random, orders))
                    .exit(0, 1e-3)
                    .matrix();
            WalkSolver loose = new WalkSolver(
                    matrix,
                    block -> new Iteration(block, new BiCgStab(block.size, Sweep.of(block), 1, Progress.NONE), 1e-3),
                    Progress.NONE);
            double[] exact = new WalkSolver(matrix, DenseElimination::new, Progress.NONE).sums(Walks.unit(150, 7))[0];
            double[] found = loose.sums(Walks.unit(150, 7))[0];
            assertThat(loose.errorBound()).isLessThanOrEqualTo(orders == 0 ? 1e-3 : Double.POSITIVE_INFINITY);
            for (int state = 0; state < exact.length && Double.isFinite(loose.errorBound()); state++) {
                assertThat(Math.abs(exact[state] / found[state] - 1)).isLessThanOrEqualTo(loose.errorBound() + 1e-13);
            }
        }
    }
}
