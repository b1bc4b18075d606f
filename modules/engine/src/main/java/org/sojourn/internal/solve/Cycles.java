package org.sojourn.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One strongly connected component of several states: moves values to and from its method. */
final class Cycles {
    private final WalkMatrix matrix;
    private final int[] states;
    private final double[] scale;
    private final Method method;

    /** The arcs to other components, and the state that each leaves from. */
    private final int[] exitArc;

    private final int[] exitTail;

    Cycles(WalkMatrix matrix, Components components, int component, int[] place, Function<Block, Method> methods) {
        this.matrix = matrix;
        states = Arrays.copyOfRange(components.states, components.first[component], components.first[component + 1]);
        Block block = Block.of(matrix, components, component, place);
        scale = block.scale;
        int[] arcs = new int[block.head.length - block.arcs()];
        int[] tails = new int[arcs.length];
        int exits = 0;
        for (int local = 0; local < states.length && arcs.length > 0; local++) {
            int state = states[local];
            int end = matrix.firstArc[state + 1];
            if (end - matrix.firstArc[state] == block.firstArc[local + 1] - block.firstArc[local]) {
                continue;
            }
            for (int arc = matrix.firstArc[state]; arc < end; arc++) {
                if (matrix.probability[arc] > 0 && components.of[matrix.head[arc]] != component) {
                    arcs[exits] = arc;
                    tails[exits++] = state;
                }
            }
        }
        exitArc = Arrays.copyOf(arcs, exits);
        exitTail = Arrays.copyOf(tails, exits);
        method = methods.apply(block);
    }

    /** Turns what enters the component into its visits and passes on what leaves it. */
    double visits(double[] visits) {
        double[] local = gather(visits);
        if (isZero(local)) {
            return 0;
        }
        double[][] solved = {local};
        double error = method.solve(Side.VISITS, solved, null);
        scatter(solved[0], visits);
        for (int index = 0; index < states.length; index++) {
            visits[states[index]] /= scale[index];
        }
        for (int exit = 0; exit < exitArc.length; exit++) {
            int arc = exitArc[exit];
            visits[matrix.head[arc]] += visits[exitTail[exit]] * matrix.probability[arc];
        }
        return error;
    }

    /** Turns the component's values per visit into sums, given the sums of all that follows it. */
    double sums(double[][] sums, @Nullable Guess guess) {
        List<Integer> wanted = new ArrayList<>();
        List<double[]> locals = new ArrayList<>();
        for (int vector = 0; vector < sums.length; vector++) {
            double[] sum = sums[vector];
            for (int exit = 0; exit < exitArc.length; exit++) {
                int arc = exitArc[exit];
                sum[exitTail[exit]] += matrix.probability[arc] * sum[matrix.head[arc]];
            }
            double[] local = gather(sum);
            if (!isZero(local)) {
                divideByScale(local);
                wanted.add(vector);
                locals.add(local);
            }
        }
        double[][] solved = locals.toArray(new double[0][]);
        Guess local = guess == null ? null : (index, state) -> guess.of(wanted.get(index), states[state]);
        double error = solved.length == 0 ? 0 : method.solve(Side.SUMS, solved, local);
        for (int index = 0; index < wanted.size(); index++) {
            scatter(solved[index], sums[wanted.get(index)]);
        }
        return error;
    }

    private double[] gather(double[] values) {
        double[] local = new double[states.length];
        Vectors.gather(values, states, local);
        return local;
    }

    private void scatter(double[] local, double[] values) {
        for (int index = 0; index < local.length; index++) {
            // Only an overflow gives NaN, and only an error within the bound gives less than 0.
            values[states[index]] = local[index] >= 0 ? local[index] : local[index] < 0 ? 0 : Double.POSITIVE_INFINITY;
        }
    }

    private void divideByScale(double[] local) {
        for (int index = 0; index < local.length; index++) {
            local[index] /= scale[index];
        }
    }

    private static boolean isZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }
}
