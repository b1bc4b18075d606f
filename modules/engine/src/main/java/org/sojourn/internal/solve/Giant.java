package org.sojourn.internal.solve;

import java.util.BitSet;
import org.sojourn.model.Progress;

/**
 * Finds the component of a well connected state by a few passes over the rows. In a large graph of small diameter that
 * is several times faster than a depth-first search, which waits for memory at every step.
 */
final class Giant {
    private static final int LEAST_STATES = 50_000;
    private static final int MOST_PASSES = 20;
    private static final int STEPS_TO_START = 8;

    /** The component; empty if the search was not worth making or did not end. */
    final BitSet members = new BitSet();

    /** The other states that the component reaches. */
    final BitSet downstream = new BitSet();

    private final WalkMatrix matrix;

    Giant(WalkMatrix matrix, Progress progress) {
        this.matrix = matrix;
        if (matrix.size >= LEAST_STATES && !search(start(), progress)) {
            members.clear();
            downstream.clear();
        }
    }

    /** A walk of a few steps is likely to end in the largest component, wherever it starts. */
    private int start() {
        int state = matrix.size / 2;
        for (int step = 0; step < STEPS_TO_START; step++) {
            int arc = matrix.firstArc[state];
            int next = arc < matrix.firstArc[state + 1] ? matrix.head[arc] : state;
            state = matrix.firstArc[next] < matrix.firstArc[next + 1] ? next : state;
        }
        return state;
    }

    private boolean search(int start, Progress progress) {
        long[] reached = new long[(matrix.size + Long.SIZE - 1) / Long.SIZE];
        long[] followed = new long[reached.length];
        long[] returning = new long[reached.length];
        reached[start >>> 6] = 1L << start;
        returning[start >>> 6] = 1L << start;
        int passes = 0;
        for (boolean grew = true; grew; passes++) {
            progress.checkCancelled();
            grew = false;
            for (int step = 0; step < reached.length; step++) {
                int word = passes % 2 == 0 ? step : reached.length - 1 - step;
                grew |= follow(word, reached, followed);
                grew |= findReturns(word, reached, returning);
            }
            if (passes == MOST_PASSES) {
                return false;
            }
        }
        members.or(BitSet.valueOf(returning));
        downstream.or(BitSet.valueOf(reached));
        downstream.andNot(members);
        return true;
    }

    /** Marks the heads of the word's newly reached states. */
    private boolean follow(int word, long[] reached, long[] followed) {
        long before = followed[word];
        for (long open = reached[word] & ~before; open != 0; open = reached[word] & ~followed[word]) {
            followed[word] |= Long.lowestOneBit(open);
            int state = word * Long.SIZE + Long.numberOfTrailingZeros(open);
            for (int arc = matrix.firstArc[state]; arc < matrix.firstArc[state + 1]; arc++) {
                if (matrix.probability[arc] > 0) {
                    reached[matrix.head[arc] >>> 6] |= 1L << matrix.head[arc];
                }
            }
        }
        return followed[word] != before;
    }

    /** Marks the word's reached states that have an arc to a state known to lead back. */
    private boolean findReturns(int word, long[] reached, long[] returning) {
        long before = returning[word];
        for (long open = reached[word] & ~before; open != 0; open &= open - 1) {
            int state = word * Long.SIZE + Long.numberOfTrailingZeros(open);
            for (int arc = matrix.firstArc[state]; arc < matrix.firstArc[state + 1]; arc++) {
                if ((returning[matrix.head[arc] >>> 6] & (1L << matrix.head[arc])) != 0
                        && matrix.probability[arc] > 0) {
                    returning[word] |= Long.lowestOneBit(open);
                    break;
                }
            }
        }
        return returning[word] != before;
    }
}
