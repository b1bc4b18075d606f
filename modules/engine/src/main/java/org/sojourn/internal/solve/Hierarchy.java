package org.sojourn.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.model.Progress;

/**
 * Ever coarser walks between groups of states, down to one that is small enough to eliminate. A coarse walk depends on
 * how often the states of each group are visited, which in turn is estimated from the coarse walk, as in Horton and
 * Leutenegger's multilevel method. So the hierarchy is rebuilt until the estimate settles.
 */
final class Hierarchy {
    private static final int COARSEST = 300;
    private static final int MOST_REBUILDS = 12;
    private static final double SETTLED_FACTOR = 3;

    final List<Level> levels = new ArrayList<>();

    /** For each level but the last: each state's group, and its visits for each time that the group is left. */
    final List<int[]> groupOf = new ArrayList<>();

    final List<double[]> share = new ArrayList<>();
    final SparseElimination coarsest;

    private Hierarchy(Level finest, Aggregates firstGroups, Progress progress) {
        List<double[]> entering = new ArrayList<>();
        double[] enters = new double[finest.block.size];
        Arrays.fill(enters, 1);
        Level level = finest;
        levels.add(level);

        while (level.block.size > COARSEST) {
            progress.checkCancelled();
            level.relaxWeights(enters);
            entering.add(enters);
            Aggregates groups = levels.size() == 1 ? firstGroups : new Aggregates(level.block, level.incoming);
            Block coarse = groups.coarsen(level.weight);
            double[] scale = coarse.normalise();
            progress.checkCancelled();
            double[] shares = new double[level.block.size];
            double[] coarseEnters = new double[coarse.size];
            for (int state = 0; state < shares.length; state++) {
                shares[state] = level.weight[state] / scale[groups.of[state]];
                coarseEnters[groups.of[state]] += enters[state];
            }
            groupOf.add(groups.of);
            share.add(shares);
            enters = coarseEnters;
            level = new Level(coarse, scale);
            levels.add(level);
        }
        coarsest = SparseElimination.of(level.block, progress);
        System.arraycopy(enters, 0, level.weight, 0, enters.length);
        coarsest.substitute(Side.VISITS, level.weight);
        for (int depth = levels.size() - 2; depth >= 0; depth--) {
            progress.checkCancelled();
            Arrays.fill(levels.get(depth).weight, 0);
            addFromCoarse(Side.VISITS, depth, levels.get(depth + 1).weight, levels.get(depth).weight);
            levels.get(depth).relaxWeights(entering.get(depth));
        }
    }

    static Hierarchy of(Block block, Progress progress) {
        double[] weight = new double[block.size];
        Arrays.fill(weight, 1);
        Level finest = new Level(block, weight);
        Aggregates groups = new Aggregates(block, finest.incoming);
        for (int build = 1; ; build++) {
            double[] before = weight.clone();
            Hierarchy hierarchy = new Hierarchy(finest, groups, progress);
            double change = Residuals.worstRatio(weight, before) * Residuals.worstRatio(before, weight);
            if (change < SETTLED_FACTOR || build == MOST_REBUILDS) {
                return hierarchy;
            }
        }
    }

    /** The visits of walks that enter once at every state, roughly. */
    double[] visits() {
        return levels.get(0).weight;
    }

    /** Sets the right-hand side of the next level from a residual at this depth. */
    void restrict(Side side, int depth, double[] residual, double[] coarse) {
        int[] group = groupOf.get(depth);
        double[] shares = share.get(depth);
        Arrays.fill(coarse, 0);
        for (int state = 0; state < residual.length; state++) {
            coarse[group[state]] += side == Side.SUMS ? shares[state] * residual[state] : residual[state];
        }
    }

    /** Adds the next level's solution to the one at this depth. */
    void addFromCoarse(Side side, int depth, double[] coarse, double[] fine) {
        int[] group = groupOf.get(depth);
        double[] shares = share.get(depth);
        for (int state = 0; state < fine.length; state++) {
            fine[state] += side == Side.SUMS ? coarse[group[state]] : shares[state] * coarse[group[state]];
        }
    }
}
