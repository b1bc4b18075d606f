package org.sojourn.internal.solve;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * Chooses the method for a component. It starts with the one that the component's shape suggests, and moves to a
 * stronger one whenever an answer cannot be proved accurate. If all fail, the best answer is returned with its bound.
 */
final class Escalation implements Method {
    private static final int MOST_DENSE = 24;

    /** Budgets for elimination, in multiplications for each arc and state: as dear as sweeps, and as multigrid. */
    private static final double LIKE_SWEEPS = 600;

    private static final double LIKE_MULTIGRID = 8000;

    /** Some minutes' work. */
    private static final double LAST_RESORT = 2e12;

    /** On smaller components that are not thin, it costs little to find out whether elimination is cheap. */
    private static final int SMALL = 400;

    /** Rounding hides the leak from an iteration when walks have many more steps than this. */
    private static final double LONGEST_WALK = 1e11;

    private static final int MOST_HOMES = 3;
    private static final double MULTIGRID_PATIENCE = 4;
    private static final double LAST_PATIENCE = 50;

    /** The states share this error: a component gets its part of it, within limits. */
    private static final double LOOSEST_TOLERANCE = 5e-7;

    private static final double TIGHTEST_TOLERANCE = 1e-10;
    private static final double NEAR_MISS = 100;
    private static final double TOLERANCE_PER_STATE = 1e-12;

    private final Component component;
    private final Progress progress;
    private final int states;
    private final int homes;
    private final double tolerance;
    private final Queue<Supplier<@Nullable Method>> untried = new ArrayDeque<>();
    private Method current;

    private Escalation(Component component, int states, int homes, Progress progress) {
        this.component = component;
        this.states = states;
        this.homes = homes;
        this.progress = progress;
        tolerance =
                Math.max(TIGHTEST_TOLERANCE, component.size * Math.min(TOLERANCE_PER_STATE, LOOSEST_TOLERANCE / states))
                        / Math.pow(Excursions.ERROR_FACTOR, homes);
        double extent = (double) component.arcs() + component.size;
        boolean thin = Shape.isThin(component);
        progress.checkCancelled();
        if (thin || component.size <= SMALL) {
            untried.add(() -> eliminate(extent * (thin ? LIKE_MULTIGRID : LIKE_SWEEPS)));
        }
        if (homes == 0 && Doubles.sum(component.leak) * LONGEST_WALK < component.size) {
            untried.add(() -> excursions(Shape.busiest(component.block())));
        }
        untried.add(() -> sweeps(1));
        if (!thin) {
            untried.add(() -> eliminate(extent * LIKE_MULTIGRID));
        }
        untried.add(this::multigrid);
        untried.add(() -> eliminate(LAST_RESORT));
        untried.add(() -> sweeps(LAST_PATIENCE));
        Method first = null;
        while (first == null) {
            first = untried.remove().get();
        }
        current = first;
    }

    /** The method for a component of a walk with so many states, which has been cut into excursions so many times. */
    static Method choose(Component component, int states, int homes, Progress progress) {
        return component.size <= MOST_DENSE
                ? new DenseElimination(component.block())
                : new Escalation(component, states, homes, progress);
    }

    @Override
    public double solve(Side side, double[][] vectors, @Nullable Guess guess) {
        double[][] given = vectors.clone();
        double error = current.solve(side, vectors, guess);
        while (error > Math.min(LOOSEST_TOLERANCE, NEAR_MISS * tolerance) && !isFinal()) {
            Method stronger = untried.remove().get();
            if (stronger != null) {
                double[][] answers = given.clone();
                double strongerError = stronger.solve(side, answers, null);
                if (strongerError <= error) {
                    current = stronger;
                    error = strongerError;
                    System.arraycopy(answers, 0, vectors, 0, vectors.length);
                }
            }
        }
        return error;
    }

    @Override
    public Runnable rehearsal(Supplier<double[][]> likely) {
        return current.rehearsal(likely);
    }

    /** What elimination cannot solve has overflowed, and excursions have tried every method themselves. */
    private boolean isFinal() {
        return untried.isEmpty() || current instanceof SparseElimination || current instanceof Excursions;
    }

    private @Nullable Method eliminate(double products) {
        return SparseElimination.within(new Budget(products), component.block(), progress);
    }

    private Method sweeps(double patience) {
        Band[] bands = component.bands();
        return iterate(side -> new Sweep(bands, component.spares, side), patience);
    }

    private Method multigrid() {
        Hierarchy hierarchy = Hierarchy.of(component.block(), progress);
        double[] visits = hierarchy.visits();
        if (homes < MOST_HOMES && Doubles.sum(visits) > LONGEST_WALK * component.size) {
            return excursions(Vectors.indexOfMax(visits));
        }
        return iterate(side -> new Multigrid(hierarchy, side, progress), MULTIGRID_PATIENCE);
    }

    private Method iterate(Function<Side, Splitting> splittings, double patience) {
        return new Iteration(component, new BiCgStab(component.spares, splittings, patience, progress), tolerance);
    }

    private Method excursions(int home) {
        return new Excursions(
                component.block(),
                home,
                matrix -> new WalkSolver(matrix, part -> choose(part, states, homes + 1, progress), progress));
    }
}
