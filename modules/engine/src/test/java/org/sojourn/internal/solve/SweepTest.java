package org.sojourn.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.model.Progress;

class SweepTest extends MethodContract {
    @Override
    Method prepare(Component component) {
        return sweeps(component, 5, TOLERANCE / 10);
    }

    private static Method sweeps(Component component, double patience, double tolerance) {
        Band[] bands = Band.cut(component, 5);
        return new Iteration(
                component,
                new BiCgStab(
                        component.spares, side -> new Sweep(bands, component.spares, side), patience, Progress.NONE),
                tolerance);
    }

    @ParameterizedTest
    @CsvSource({"SUMS, 7", "SUMS, 64", "SUMS, 100", "SUMS, 300", "VISITS, 7", "VISITS, 64", "VISITS, 100", "VISITS, 300"
    })
    void invertsTheTrianglesInBandsOfAnyHeight(Side side, int rows) {
        Random random = new Random(1);
        Component component =
                Walks.web(random, 300, random::nextDouble).exit(0, 0.5).component();
        Block block = component.block();
        RealMatrix lower = MatrixUtils.createRealIdentityMatrix(block.size);
        RealMatrix upper = lower.copy();
        for (int state = 0; state < block.size; state++) {
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                (block.head[arc] < state ? lower : upper).addToEntry(state, block.head[arc], -block.probability[arc]);
            }
        }
        double[] given = random.doubles(block.size).toArray();
        double[] solved = given.clone();
        Splitting sweep = new Sweep(Band.cut(component, rows), component.spares, side);
        sweep.invertLeft(solved);
        sweep.invertRight(solved);
        double[] product =
                side == Side.SUMS ? lower.operate(upper.operate(solved)) : upper.preMultiply(lower.preMultiply(solved));
        assertThat(product).containsExactly(given, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.001, 0, -3, 1e300, Double.NaN})
    void reachesTheSameSumsFromAnyGuess(double factor) {
        Random random = new Random(4);
        WalkMatrix matrix =
                Walks.hubs(random, 200, Walks.spread(random, 1)).exit(199, 0.5).matrix();
        double[] given = random.doubles(matrix.size).toArray();
        double[] exact = new WalkSolver(matrix, part -> new DenseElimination(part.block()), Progress.NONE)
                .sums(given.clone())[0];
        WalkSolver solver = solver(matrix);
        solver.visits(Walks.ones(matrix.size));
        solver.sums(Walks.ones(matrix.size));
        assertClose(
                solver.sums(new double[][] {given}, (vector, state) -> factor * exact[state])[0],
                state -> exact[state]);
        assertThat(solver.errorBound()).isLessThan(TOLERANCE);
    }

    @Property(tries = 25, seed = "5")
    void startsFromEarlierSumsWithoutHarm(@ForAll long seed, @ForAll @IntRange(min = 0, max = 4) int exitDigits) {
        Random random = new Random(seed);
        WalkMatrix matrix = Walks.hubs(random, 120, Walks.spread(random, 1))
                .exit(119, Math.pow(0.1, exitDigits) / 2)
                .matrix();
        WalkSolver exact = new WalkSolver(matrix, part -> new DenseElimination(part.block()), Progress.NONE);
        WalkSolver solver = solver(matrix);
        solver.visits(Walks.unit(matrix.size, 5));
        for (int round = 0; round < 6; round++) {
            double share = random.nextDouble();
            double size = Math.pow(1e6, random.nextGaussian());
            double[] given = random.doubles(matrix.size)
                    .map(value -> value < share ? size * value : 0)
                    .toArray();
            double[] expected = exact.sums(given.clone())[0];
            assertClose(solver.sums(given)[0], state -> expected[state]);
        }
        assertThat(solver.errorBound()).isLessThan(TOLERANCE);
    }

    @Test
    void neverClaimsMoreThanItAchieves() {
        Random random = new Random(2);
        for (int orders = 0; orders <= 16; orders += 2) {
            WalkMatrix matrix = Walks.web(random, 150, Walks.spread(random, orders))
                    .exit(0, 1e-3)
                    .matrix();
            WalkSolver loose = new WalkSolver(matrix, part -> sweeps(part, 1, 1e-3), Progress.NONE);
            double[] exact = new WalkSolver(matrix, part -> new DenseElimination(part.block()), Progress.NONE)
                    .sums(Walks.unit(150, 7))[0];
            double[] found = loose.sums(Walks.unit(150, 7))[0];
            assertThat(loose.errorBound()).isLessThanOrEqualTo(orders == 0 ? 1e-3 : Double.POSITIVE_INFINITY);
            for (int state = 0; state < exact.length && Double.isFinite(loose.errorBound()); state++) {
                assertThat(Math.abs(exact[state] / found[state] - 1)).isLessThanOrEqualTo(loose.errorBound() + 1e-13);
            }
        }
    }
}
