package org.sojourn.internal.solve;

import java.util.Arrays;
import org.sojourn.model.Progress;

/**
 * Aggregation multigrid with Notay's K-cycle, for walks that mix slowly on graphs that elimination would fill: solid
 * meshes, weakly joined communities, widely spread weights. Every level combines its cycles so that the residual is
 * orthogonal to them, which on a reversible walk is the method of conjugate gradients.
 */
final class Multigrid implements Corrector {
    private static final int KEPT_DIRECTIONS = 4;
    private static final int FREE_STEPS = 40;
    private static final double STEPS_PER_DIGIT = 30;

    /** A level takes two cycles if it has at most this share of the arcs of the last one that did. */
    private static final double CHEAP_SHARE = 0.36;

    private final Hierarchy hierarchy;
    private final Progress progress;

    Multigrid(Hierarchy hierarchy, Progress progress) {
        this.hierarchy = hierarchy;
        this.progress = progress;
    }

    @Override
    public boolean correct(Side side, double[] residual, double target, double[] correction) {
        Stage finest = new Stage(side, 0, KEPT_DIRECTIONS);
        double peak = 1;
        double largest = 1;
        for (int step = 0; largest > target; step++) {
            if (!(step <= FREE_STEPS + STEPS_PER_DIGIT * Math.log10(peak / largest))) {
                return false;
            }
            finest.improve(step, residual, correction);
            largest = Vectors.maxAbs(residual);
            peak = Math.max(peak, largest);
        }
        return true;
    }

    /** The work arrays of one level and, through {@link #coarser}, of those below. */
    private final class Stage {
        private final Side side;
        private final int depth;
        private final Level level;
        private final double[][] directions;
        private final double[][] images;
        private final double[] energies;
        private final double[] coarseGiven;
        private final double[] coarseSolution;
        private final Stage coarser;

        Stage(Side side, int depth, int kept) {
            this(side, depth, kept, hierarchy.levels.get(depth).block.arcs());
        }

        private Stage(Side side, int depth, int kept, int arcsOfLastDoubled) {
            this.side = side;
            this.depth = depth;
            level = hierarchy.levels.get(depth);
            directions = new double[kept][level.block.size];
            images = new double[kept][level.block.size];
            energies = new double[kept];
            Block coarse = hierarchy.levels.get(isCoarsest() ? depth : depth + 1).block;
            coarseGiven = new double[coarse.size];
            coarseSolution = new double[coarse.size];
            if (isCoarsest()) {
                coarser = this;
            } else if (coarse.arcs() <= CHEAP_SHARE * arcsOfLastDoubled) {
                coarser = new Stage(side, depth + 1, 2);
            } else {
                coarser = new Stage(side, depth + 1, 1, arcsOfLastDoubled);
            }
        }

        /** Takes the given step: moves the solution along one more cycle, and updates the residual. */
        void improve(int step, double[] residual, double[] solution) {
            int kept = directions.length;
            double[] direction = directions[step % kept];
            double[] image = images[step % kept];
            cycle(residual, direction, image);
            level.multiply(side, direction, image);
            for (int earlier = Math.max(0, step - kept + 1); earlier < step; earlier++) {
                int slot = earlier % kept;
                double overlap = quotient(level.inner(side, directions[slot], image), energies[slot]);
                Vectors.addMultiple(direction, -overlap, directions[slot]);
                Vectors.addMultiple(image, -overlap, images[slot]);
            }
            energies[step % kept] = level.inner(side, direction, image);
            double length = quotient(level.inner(side, direction, residual), energies[step % kept]);
            Vectors.addMultiple(solution, length, direction);
            Vectors.addMultiple(residual, -length, image);
        }

        private void solveRoughly(double[] given, double[] solution) {
            if (directions.length == 1 || isCoarsest()) {
                cycle(given, solution, images[0]);
            } else {
                Arrays.fill(solution, 0);
                improve(0, given, solution);
                improve(1, given, solution);
            }
        }

        private void cycle(double[] given, double[] solution, double[] scratch) {
            progress.checkCancelled();
            if (isCoarsest()) {
                System.arraycopy(given, 0, solution, 0, given.length);
                hierarchy.coarsest.substitute(side, solution);
                return;
            }
            level.startSolving(side, given, solution, scratch);
            hierarchy.restrict(side, depth, scratch, coarseGiven);
            coarser.solveRoughly(coarseGiven, coarseSolution);
            hierarchy.addFromCoarse(side, depth, coarseSolution, solution);
            level.relax(side, given, solution, false);
        }

        private boolean isCoarsest() {
            return depth == hierarchy.levels.size() - 1;
        }

        private double quotient(double value, double energy) {
            return energy == 0 ? 0 : value / energy;
        }
    }
}
