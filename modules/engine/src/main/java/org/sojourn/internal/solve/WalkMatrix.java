package org.sojourn.internal.solve;

/**
 * The step probabilities {@code P} of a walk that may end, in compressed rows. The arrays are
 * borrowed, never changed, and may be longer than needed. Parallel arcs, self-loops and arcs of
 * probability 0 (which count as absent) are allowed.
 */
public final class WalkMatrix {
    final int size;
    final int[] firstArc;
    final int[] head;
    final double[] probability;
    final double[] leak;

    /**
     * Wraps the arrays of a walk.
     *
     * @param firstArc state i's arcs run from {@code firstArc[i]} up to {@code firstArc[i + 1]}
     * @param leak each state's chance of ending the walk: one minus its row's sum, given by the
     *     caller because a subtraction would lose a small chance
     */
    public WalkMatrix(int size, int[] firstArc, int[] head, double[] probability, double[] leak) {
        this.size = size;
        this.firstArc = firstArc;
        this.head = head;
        this.probability = probability;
        this.leak = leak;
    }

    /** The chance of not being at the state after one step from it: {@code 1 − P(state, state)}. */
    double moveChance(int state) {
        double chance = leak[state];
        for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
            if (head[arc] != state) {
                chance += probability[arc];
            }
        }
        return chance;
    }
}
