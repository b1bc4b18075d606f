package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Progress;

/** What every method must do, whichever graphs it is meant for. */
abstract class MethodContract {
    static final double TOLERANCE = 1e-9;

    abstract Method prepare(Component component);

    WalkSolver solver(WalkMatrix matrix) {
        return new WalkSolver(matrix, this::prepare, Progress.NONE);
    }

    @Property(tries = 30, seed = "9")
    void agreesWithTheSlowTwin(@ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int size) {
        Random random = new Random(seed);
        assertMatchesTwin(Walks.arbitrary(random, size, Walks.spread(random, 1)).matrix(), random);
    }

    /** A fair game with a reflecting far end lasts i(2n − i) steps from state i. */
    @Test
    void solvesTheGamblersRuin() {
        int last = 40;
        WalkSolver solver = solver(Walks.mesh(() -> 1, last + 1).exit(0, 1).matrix());
        double[] steps = Walks.ones(last + 1);
        steps[0] = 0;
        assertClose(solver.sums(steps)[0], state -> state * (2.0 * last - state));
        assertThat(solver.errorBound()).isLessThan(TOLERANCE);
    }

    @Test
    void solvesAOneWayRing() {
        int size = 30;
        Walks ring = new Walks(size).exitEverywhere(0.125);
        IntStream.range(0, size).forEach(state -> ring.arc(state, (state + 1) % size, 1));
        assertClose(
                solver(ring.matrix()).visits(Walks.unit(size, 0)),
                state -> Math.pow(0.875, state) / (1 - Math.pow(0.875, size)));
    }

    /** On a chain that leaks 0.9 at each step, x(i) = cosh(θ(n − i)) / cosh(θn) with cosh θ = 10: down to 1e-78. */
    @Test
    void keepsTinyChancesAccurate() {
        int last = 60;
        WalkSolver solver = solver(
                Walks.mesh(() -> 1, last + 1).exitEverywhere(0.9).exit(0, 1).matrix());
        double theta = Math.log(10 + Math.sqrt(99));
        assertClose(
                solver.sums(Walks.unit(last + 1, 0))[0],
                state -> Math.cosh(theta * (last - state)) / Math.cosh(theta * last));
        assertThat(solver.errorBound()).isLessThan(TOLERANCE);
    }

    @Test
    void leavesTheMatrixAlone() {
        WalkMatrix matrix = Walks.mesh(() -> 1, 4, 4).exit(3, 0.5).matrix();
        double[] probability = matrix.probability.clone();
        double[] leak = matrix.leak.clone();

        WalkSolver solver = solver(matrix);
        solver.visits(Walks.ones(16));
        solver.sums(Walks.ones(16), Walks.ones(16));
        assertThat(matrix.probability).isEqualTo(probability);
        assertThat(matrix.leak).isEqualTo(leak);
    }

    void assertMatchesTwin(WalkMatrix matrix, Random random) {
        SlowTwin twin = new SlowTwin(matrix);
        WalkSolver solver = solver(matrix);
        double[] sparse = random.doubles(matrix.size)
                .map(value -> value < 0.7 ? 0 : value)
                .toArray();
        double[] dense = random.doubles(matrix.size).toArray();
        double[] visits = twin.visits(sparse);
        assertClose(solver.visits(sparse.clone()), state -> visits[state]);
        double[][] expected = {twin.sums(sparse), twin.sums(dense)};
        double[][] sums = solver.sums(sparse, dense);
        assertClose(sums[0], state -> expected[0][state]);
        assertClose(sums[1], state -> expected[1][state]);
        assertThat(solver.errorBound()).isLessThan(10 * TOLERANCE);
    }

    /** Each entry within the tolerance of its own size; zeros and infinities exactly. */
    static void assertClose(double[] actual, IntToDoubleFunction expected) {
        assertClose(actual, expected, TOLERANCE);
    }

    static void assertClose(double[] actual, IntToDoubleFunction expected, double tolerance) {
        for (int state = 0; state < actual.length; state++) {
            double value = expected.applyAsDouble(state);
            if (actual[state] != value && !(Math.abs(actual[state] / value - 1) <= tolerance)) {
                assertThat(actual[state]).as("state %d", state).isEqualTo(value);
            }
        }
    }
}
