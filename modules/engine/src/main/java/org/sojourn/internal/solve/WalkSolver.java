package org.sojourn.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;

/**
 * Expected visits and expected sums of a walk that may end. Strongly connected components are
 * solved in order: a state on no cycle by substitution, a larger component by the method that suits
 * its structure. Errors are relative to each entry, however small, and what cannot be reached is
 * exactly 0.
 *
 * <p>One thread at a time may use a solver.
 */
public final class WalkSolver {
    private static final int CANCEL_MASK = 0xffff;
    private static final int LEAST_REHEARSED = 10_000;

    private final WalkMatrix matrix;
    private final Function<Component, Method> methods;
    private final Progress progress;
    private final Components components;

    /** Each component's number as a trap, or −1. */
    private final int[] trapOf;

    private final @Nullable Cycles[] cycles;
    private int traps;
    private double errorBound;

    WalkSolver(WalkMatrix matrix, Function<Component, Method> methods, Progress progress) {
        this.methods = methods;
        this.matrix = matrix;
        this.progress = progress;
        components = new Components(matrix, progress);
        trapOf = new int[components.count];
        for (int component = 0; component < components.count; component++) {
            trapOf[component] = isClosed(component) ? traps++ : -1;
        }
        cycles = new Cycles[components.count];
    }

    /** Prepares a solver, which then serves every right-hand side and the transpose. */
    public static WalkSolver of(WalkMatrix matrix, Progress progress) {
        return new WalkSolver(matrix, part -> Escalation.choose(part, matrix.size, 0, progress), progress);
    }

    /** The number of the trap (a component that no walk leaves) holding the state, or −1. */
    public int trap(int state) {
        return trapOf[components.of[state]];
    }

    public boolean hasTraps() {
        return traps > 0;
    }

    /**
     * Solves {@code y = u + yP}. A trap's states get infinity if anything enters it, otherwise 0.
     *
     * @param visits {@code u}, with no negative entry; it is overwritten with y and returned
     */
    public double[] visits(double[] visits) {
        return visits(visits, null);
    }

    /**
     * Solves the same, and meanwhile prepares for {@link #sums} if one component is most of a large walk.
     *
     * @param likely gives a new array with the b that is likely to be asked for, which has no negative entry
     */
    public double[] visits(double[] visits, @Nullable Supplier<double[]> likely) {
        double error = 0;
        for (int component = components.count - 1; component >= 0; component--) {
            checkCancelled(component);
            if (trapOf[component] >= 0) {
                fillTrap(component, visits);
            } else if (components.size(component) == 1) {
                passOn(components.states[components.first[component]], visits);
            } else {
                error += cycles(component)
                        .visits(visits, likely != null && isMain(component) ? solvedUpTo(component, likely) : null);
            }
        }
        errorBound = Math.max(errorBound, error);
        return visits;
    }

    /**
     * Solves {@code x = b + Px} in place of each finite {@code b}; x is 0 in traps. Where b has both signs,
     * errors are relative to the solution for its absolute values.
     */
    public double[][] sums(double[]... perVisit) {
        return sums(perVisit, null);
    }

    /** Solves the same from a guess, which serves only where no b has a negative entry. */
    public double[][] sums(double[][] perVisit, @Nullable Guess guess) {
        List<double[]> parts = new ArrayList<>(Arrays.asList(perVisit));
        List<Integer> signed = new ArrayList<>();
        for (int index = 0; index < perVisit.length; index++) {
            if (hasNegative(parts.get(index))) {
                signed.add(index);
                parts.add(takeNegativePart(parts.get(index)));
            }
        }
        double[][] sums = parts.toArray(new double[0][]);
        sumInPlace(sums, signed.isEmpty() ? guess : null, components.count);
        for (int index = 0; index < signed.size(); index++) {
            double[] sum = sums[signed.get(index)];
            double[] negative = sums[perVisit.length + index];
            Arrays.setAll(sum, state -> sum[state] - negative[state]);
        }
        return perVisit;
    }

    /**
     * The worst relative error of any entry returned so far: a bound where the solver iterated, the
     * residual where it eliminated without subtraction. Infinite if an answer overflowed or could not
     * be verified.
     */
    public double errorBound() {
        return errorBound;
    }

    private boolean isMain(int component) {
        return components.size(component) >= Math.max(LEAST_REHEARSED, matrix.size / 2);
    }

    private Supplier<double[]> solvedUpTo(int component, Supplier<double[]> perVisit) {
        return () -> {
            double[][] sums = {perVisit.get()};
            sumInPlace(sums, null, component);
            return sums[0];
        };
    }

    private void sumInPlace(double[][] sums, @Nullable Guess guess, int endComponent) {
        double error = 0;
        for (int component = 0; component < endComponent; component++) {
            checkCancelled(component);
            if (trapOf[component] >= 0) {
                for (double[] sum : sums) {
                    fill(component, sum, 0);
                }
            } else if (components.size(component) == 1) {
                collect(components.states[components.first[component]], sums);
            } else {
                error += cycles(component).sums(sums, guess);
            }
        }
        errorBound = Math.max(errorBound, error);
    }

    private void passOn(int state, double[] visits) {
        double here = visits[state] / matrix.moveChance(state);
        visits[state] = here;
        for (int arc = matrix.firstArc[state]; arc < matrix.firstArc[state + 1]; arc++) {
            if (matrix.head[arc] != state && matrix.probability[arc] > 0) {
                visits[matrix.head[arc]] += here * matrix.probability[arc];
            }
        }
    }

    private void collect(int state, double[][] sums) {
        double moveChance = matrix.moveChance(state);
        for (double[] sum : sums) {
            double total = sum[state];
            for (int arc = matrix.firstArc[state]; arc < matrix.firstArc[state + 1]; arc++) {
                if (matrix.head[arc] != state && matrix.probability[arc] > 0) {
                    total += matrix.probability[arc] * sum[matrix.head[arc]];
                }
            }
            sum[state] = total / moveChance;
        }
    }

    private Cycles cycles(int component) {
        Cycles prepared = cycles[component];
        if (prepared == null) {
            prepared = new Cycles(new Component(matrix, components, component), methods);
            cycles[component] = prepared;
        }
        return prepared;
    }

    private boolean isClosed(int component) {
        for (int at = components.first[component]; at < components.first[component + 1]; at++) {
            if (matrix.leak[components.states[at]] > 0) {
                return false;
            }
        }
        for (int at = components.first[component]; at < components.first[component + 1]; at++) {
            int state = components.states[at];
            for (int arc = matrix.firstArc[state]; arc < matrix.firstArc[state + 1]; arc++) {
                if (matrix.probability[arc] > 0 && components.of[matrix.head[arc]] != component) {
                    return false;
                }
            }
        }
        return true;
    }

    private void fillTrap(int component, double[] visits) {
        for (int at = components.first[component]; at < components.first[component + 1]; at++) {
            if (visits[components.states[at]] > 0) {
                fill(component, visits, Double.POSITIVE_INFINITY);
                return;
            }
        }
    }

    private void fill(int component, double[] values, double value) {
        for (int at = components.first[component]; at < components.first[component + 1]; at++) {
            values[components.states[at]] = value;
        }
    }

    private void checkCancelled(int component) {
        if ((component & CANCEL_MASK) == 0) {
            progress.checkCancelled();
        }
    }

    private static boolean hasNegative(double[] values) {
        for (double value : values) {
            if (value < 0) {
                return true;
            }
        }
        return false;
    }

    /** Sets the negative entries to 0 and returns their magnitudes. */
    private static double[] takeNegativePart(double[] values) {
        double[] negative = new double[values.length];
        for (int state = 0; state < values.length; state++) {
            negative[state] = Math.max(0, -values[state]);
            values[state] = Math.max(0, values[state]);
        }
        return negative;
    }
}
