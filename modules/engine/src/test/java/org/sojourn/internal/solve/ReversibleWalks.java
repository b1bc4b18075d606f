package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.internal.work.Doubles;

/** Closed forms for a walk on any undirected graph that starts and may end in state 0. */
final class ReversibleWalks {
    private ReversibleWalks() {}

    /**
     * The walk leaves state 0 {@code 1/exit − 1} times, and by Kac's lemma each excursion visits a state in proportion
     * to its strength. Every walk ends, so the chance of that is 1 from everywhere.
     */
    static void assertVisits(Walks walks, double exit, Function<WalkMatrix, WalkSolver> solvers, double tolerance) {
        double chance = Math.min(exit, 0.5);
        WalkMatrix matrix = walks.exit(0, chance).matrix();
        WalkSolver solver = solvers.apply(matrix);
        double perStrength = (1 / chance - 1) / walks.strength(0);
        double[] visits = IntStream.range(0, matrix.size)
                .mapToDouble(state -> state == 0 ? 1 / chance : perStrength * walks.strength(state))
                .toArray();
        MethodContract.assertClose(solver.visits(Walks.unit(matrix.size, 0)), state -> visits[state], tolerance);
        double[][] sums = solver.sums(Walks.ones(matrix.size), Arrays.copyOf(matrix.leak, matrix.size));
        MethodContract.assertClose(new double[] {sums[0][0]}, state -> Doubles.sum(visits), tolerance);
        MethodContract.assertClose(sums[1], state -> 1, tolerance);
        assertThat(solver.errorBound()).isLessThan(tolerance);
    }
}
