package org.sojourn.internal.solve;

import java.util.Arrays;
import org.sojourn.internal.work.Doubles;
import org.sojourn.model.Progress;

/**
 * A cycle of aggregation multigrid, for walks that mix slowly on graphs that elimination would fill: solid meshes,
 * weakly joined communities, widely spread weights.
 */
final class Multigrid implements Splitting {
    /** A level is visited twice if it has at most this share of the arcs of the last one that was. */
    private static final double CHEAP_SHARE = 0.45;

    /** A step function underestimates a smooth one. Stretching is safe where a second cycle or BiCGStab follows. */
    private static final double STRETCH = 1.4;

    private final Hierarchy hierarchy;
    private final Side side;
    private final Progress progress;
    private final double[][] given;
    private final double[][] solution;
    private final double[][] rest;
    private final int[] cycles;

    Multigrid(Hierarchy hierarchy, Side side, Progress progress) {
        this.hierarchy = hierarchy;
        this.side = side;
        this.progress = progress;
        int depths = hierarchy.levels.size();
        given = new double[depths][];
        solution = new double[depths][];
        rest = new double[depths][];
        cycles = new int[depths];
        int arcsOfLastDoubled = hierarchy.levels.get(0).block.arcs();
        for (int depth = 0; depth < depths; depth++) {
            Block block = hierarchy.levels.get(depth).block;
            given[depth] = new double[depth == 0 ? 0 : block.size];
            solution[depth] = new double[block.size];
            rest[depth] = new double[block.size];
            cycles[depth] = block.arcs() <= CHEAP_SHARE * arcsOfLastDoubled ? 2 : 1;
            arcsOfLastDoubled = cycles[depth] == 2 ? block.arcs() : arcsOfLastDoubled;
        }
    }

    @Override
    public void invertLeft(double[] values) {
        // All of the cycle acts on the right.
    }

    @Override
    public void invertRight(double[] values) {
        solveRoughly(0, values);
        System.arraycopy(solution[0], 0, values, 0, values.length);
    }

    @Override
    public void multiply(double[] values, double[] image) {
        solveRoughly(0, values);
        hierarchy.levels.get(0).residual(side, values, solution[0], image);
        Doubles.combine(values, -1, image, image);
    }

    /** Recursion goes no deeper than the hierarchy, whose levels shrink geometrically. */
    private void solveRoughly(int depth, double[] right) {
        progress.checkCancelled();
        double[] x = solution[depth];
        if (depth == cycles.length - 1) {
            System.arraycopy(right, 0, x, 0, x.length);
            hierarchy.coarsest.substitute(side, x);
            return;
        }
        Level level = hierarchy.levels.get(depth);
        Arrays.fill(x, 0);
        for (int cycle = 0; cycle < cycles[depth]; cycle++) {
            level.relax(side, right, x, true);
            level.residual(side, right, x, rest[depth]);
            hierarchy.restrict(side, depth, rest[depth], given[depth + 1]);
            solveRoughly(depth + 1, given[depth + 1]);
            if (cycles[depth] == 2 || depth == 0) {
                Vectors.scale(solution[depth + 1], STRETCH);
            }
            hierarchy.addFromCoarse(side, depth, solution[depth + 1], x);
            level.relax(side, right, x, false);
        }
    }
}
