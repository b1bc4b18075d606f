package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.internal.work.Doubles;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;

/** The solver as callers get it, choosing its own methods. */
class WalkSolverTest extends EliminationContract {
    @Override
    Method prepare(Component component) {
        return Escalation.choose(component, component.size, 0, Progress.NONE);
    }

    static Stream<Named<Walks>> hardGraphs() {
        Random random = new Random(4);
        return Stream.of(
                Named.of("long chain", Walks.mesh(Walks.spread(random, 12), 60_000)),
                Named.of("flat mesh", Walks.mesh(Walks.spread(random, 12), 80, 80)),
                Named.of("solid mesh", Walks.mesh(() -> 1, 24, 24, 24)),
                Named.of("hubs", Walks.hubs(random, 8000, Walks.spread(random, 1))),
                Named.of("hubs with spread weights", Walks.hubs(random, 6000, Walks.spread(random, 12))));
    }

    @ParameterizedTest
    @MethodSource("hardGraphs")
    void solvesHardGraphsWithLikelyAndUnlikelyExits(Walks walks) {
        for (double exit : new double[] {0.5, 1e-12}) {
            ReversibleWalks.assertVisits(walks, exit, matrix -> WalkSolver.of(matrix, Progress.NONE), 1e-7);
        }
    }

    @Property(tries = 100, seed = "9")
    void numbersEachTrapOnce(@ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int size) {
        WalkMatrix matrix = Walks.arbitrary(new Random(seed), size, () -> 1).matrix();
        SlowTwin twin = new SlowTwin(matrix);
        WalkSolver solver = solver(matrix);
        for (int one = 0; one < size; one++) {
            assertThat(solver.trap(one) >= 0).isEqualTo(twin.isTrapped(one));
            for (int other = 0; other < size && twin.isTrapped(one); other++) {
                assertThat(solver.trap(one) == solver.trap(other)).isEqualTo(twin.reaches(one, other));
            }
        }
    }

    /** A core with a path leading in and a path leading out, large enough to be searched by passes. */
    @Test
    void ordersComponentsAroundAGiantOne() {
        int size = 60_000;
        int tail = 100;
        Random random = new Random(5);
        Walks walks = new Walks(size).arc(size / 3, size - tail, 1).arc(size - 1, 0, 0);
        for (int state = 0; state < size - 1; state++) {
            boolean inCore = state >= tail && state < size - tail;
            walks.arc(state, state == size - tail - 1 ? tail : state + 1, 1);
            for (int pick = 0; pick < 3 && inCore; pick++) {
                walks.arc(state, tail + random.nextInt(size - 2 * tail), 1);
            }
        }
        WalkMatrix matrix = walks.matrix();
        assertThat(new Giant(matrix, Progress.NONE).members.cardinality()).isEqualTo(size - 2 * tail);
        Components components = new Components(matrix, Progress.NONE);
        assertThat(components.count).isEqualTo(2 * tail + 1);
        assertThat(IntStream.range(0, size).map(state -> -components.of[state]).toArray())
                .isSorted();
    }

    /** Amounts of x(i) − Σ P(i, j) x(j) sum to x, whatever was rehearsed. The last states follow the cycles. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void sumsWhatWasRehearsedAndWhatWasNot(boolean asRehearsed) {
        int core = 12_000;
        Random random = new Random(3);
        Walks walks = new Walks(core + 2)
                .arc(7, core, 1)
                .arc(core, core + 1, 1)
                .arc(core + 1, core, 1)
                .exit(core + 1, 0.5);
        for (int arc = 0; arc < 5 * core; arc++) {
            walks.arc(arc % core, arc < core ? (arc + 1) % core : random.nextInt(core), 1);
        }
        WalkMatrix matrix = walks.matrix();
        IntToDoubleFunction exact = state -> state < core ? 1e6 + state % 7 : state - core + 5;
        double[] amounts = new double[matrix.size];
        Arrays.setAll(
                amounts,
                state -> exact.applyAsDouble(state)
                        - IntStream.range(matrix.firstArc[state], matrix.firstArc[state + 1])
                                .mapToDouble(arc -> matrix.probability[arc] * exact.applyAsDouble(matrix.head[arc]))
                                .sum());
        double[] gains =
                Arrays.stream(amounts).map(amount -> Math.max(0, amount)).toArray();
        AtomicInteger asked = new AtomicInteger();
        WalkSolver solver = solver(matrix);
        double[] visits = solver.visits(Walks.ones(matrix.size), () -> {
            asked.incrementAndGet();
            return asRehearsed ? gains.clone() : Walks.unit(matrix.size, 3);
        });

        assertThat(asked).hasValue(1);
        assertThat(Doubles.dot(visits, matrix.leak)).isCloseTo(matrix.size, within(1e-3));
        assertClose(solver.sums(amounts)[0], exact, 1e-6);
        assertThat(solver.errorBound()).isLessThan(1e-7);
    }

    @Test
    void sumsValuesOfBothSigns() {
        WalkMatrix matrix = Walks.web(new Random(6), 12, () -> 1).exit(2, 0.25).matrix();
        double[] signed = new Random(7).doubles(12, -1, 1).toArray();
        assertThat(solver(matrix).sums(signed.clone())[0])
                .containsExactly(new SlowTwin(matrix).sums(signed), within(1e-11));
    }

    @Test
    void solvesNothing() {
        assertThat(solver(new Walks(0).matrix()).visits(new double[0])).isEmpty();
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        Random random = new Random(8);
        for (Walks walks : new Walks[] {Walks.mesh(random::nextDouble, 150, 150), Walks.web(random, 20_000, () -> 1)}) {
            WalkMatrix matrix = walks.exit(0, 0.5).matrix();
            assertThat(Arrays.deepEquals(solveOn(1, matrix), solveOn(4, matrix)))
                    .isTrue();
        }
    }

    @Test
    void stopsWhenCancelled() {
        AtomicInteger asked = new AtomicInteger();
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 5;
            }
        };
        WalkMatrix matrix = Walks.web(new Random(9), 3000, () -> 1).exit(0, 0.5).matrix();
        assertThatThrownBy(() -> WalkSolver.of(matrix, progress).visits(Walks.ones(3000)))
                .isInstanceOf(CancellationException.class);
    }

    private double[][] solveOn(int threads, WalkMatrix matrix) {
        System.setProperty(Parallel.THREADS, Integer.toString(threads));
        try {
            WalkSolver solver = solver(matrix);
            return solver.sums(
                    solver.visits(Walks.ones(matrix.size), () -> Walks.ones(matrix.size)),
                    Arrays.copyOf(matrix.leak, matrix.size));
        } finally {
            System.clearProperty(Parallel.THREADS);
        }
    }
}
