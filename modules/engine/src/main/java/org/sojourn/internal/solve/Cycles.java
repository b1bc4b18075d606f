package org.sojourn.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Parallel;

/** One strongly connected component of several states: moves values to and from its method. */
final class Cycles {
    private final WalkMatrix matrix;
    private final int[] states;
    private final double[] scale;
    private final Method method;
    private final int[] exitArc;
    private final int[] exitTail;

    Cycles(Component component, Function<Component, Method> methods) {
        matrix = component.matrix;
        states = component.states;
        scale = component.scale;
        exitArc = component.exitArcs.toArray();
        exitTail = component.exitTails.toArray();
        method = methods.apply(component);
    }

    /**
     * Turns what enters the component into its visits and passes on what leaves it.
     *
     * @param likely gives what {@link #sums} is likely to get, for which a second core then prepares
     */
    double visits(double[] visits, @Nullable Supplier<double[]> likely) {
        double[] local = gather(visits);
        if (isZero(local)) {
            return 0;
        }
        double[][] solved = {local};
        double error = likely == null ? method.solve(Side.VISITS, solved, null) : solveRehearsing(solved, likely);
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
            double[] local = rightHandSide(sums[vector]);
            if (!isZero(local)) {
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

    private double solveRehearsing(double[][] solved, Supplier<double[]> likely) {
        Runnable rehearsal = method.rehearsal(() -> {
            double[] local = rightHandSide(likely.get());
            return isZero(local) ? new double[0][] : new double[][] {local};
        });
        double[] error = new double[1];
        Runnable[] tasks = {() -> error[0] = method.solve(Side.VISITS, solved, null), rehearsal};
        Parallel.run(tasks.length, task -> tasks[task].run());
        return error[0];
    }

    private double[] rightHandSide(double[] sum) {
        for (int exit = 0; exit < exitArc.length; exit++) {
            int arc = exitArc[exit];
            sum[exitTail[exit]] += matrix.probability[arc] * sum[matrix.head[arc]];
        }
        double[] local = gather(sum);
        Vectors.divide(local, scale);
        return local;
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

    private static boolean isZero(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return false;
            }
        }
        return true;
    }
}
