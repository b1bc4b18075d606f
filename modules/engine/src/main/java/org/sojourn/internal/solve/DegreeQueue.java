package org.sojourn.internal.solve;

import java.util.Arrays;

/** States in buckets by degree; of those with the least, the last one added comes out first. */
final class DegreeQueue {
    private static final int NONE = -1;

    private final int[] top;
    private final int[] below;

    /** The state above, or for the top of a bucket the complement of its degree. */
    private final int[] above;

    private int least;

    DegreeQueue(int size) {
        top = new int[size + 1];
        below = new int[size];
        above = new int[size];
        Arrays.fill(top, NONE);
    }

    void add(int state, int degree) {
        int covered = top[degree];
        below[state] = covered;
        above[state] = ~degree;
        if (covered != NONE) {
            above[covered] = state;
        }
        top[degree] = state;
        least = Math.min(least, degree);
    }

    void remove(int state) {
        int over = above[state];
        int under = below[state];
        if (under != NONE) {
            above[under] = over;
        }
        if (over < 0) {
            top[~over] = under;
        } else {
            below[over] = under;
        }
    }

    /** Takes out a state of least degree. The queue must not be empty. */
    int poll() {
        while (top[least] == NONE) {
            least++;
        }
        int state = top[least];
        remove(state);
        return state;
    }
}
