package org.sojourn.internal.solve;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.model.Progress;

/**
 * Finds the component of a well connected state by a few passes over the rows. In a large graph of small diameter that
 * is several times faster than a depth-first search, which waits for memory at every step.
 */
final class Giant {
    private static final int LEAST_STATES = 50_000;
    private static final int MOST_PASSES = 20;
    private static final int SAMPLED_ARCS = 4096;

    /** The component; empty if the search was not worth making or did not end. */
    final BitSet members = new BitSet();

    /** The other states that the component reaches. */
    final BitSet downstream = new BitSet();

    private final WalkMatrix matrix;

    Giant(WalkMatrix matrix, Progress progress) {
        this.matrix = matrix;
        if (matrix.size >= LEAST_STATES) {
            search(start(), progress);
        }
    }

    /** The commonest head in a sample of the arcs is likely to be in the largest component, and near its middle. */
    private int start() {
        Map<Integer, Integer> hits = new HashMap<>();
        int start = matrix.size / 2;
        int most = 0;
        int arcs = matrix.firstArc[matrix.size];
        for (long arc = 0; arc < arcs; arc += arcs / SAMPLED_ARCS + 1) {
            int head = matrix.head[(int) arc];
            if (matrix.firstArc[head] < matrix.firstArc[head + 1] && hits.merge(head, 1, Integer::sum) > most) {
                start = head;
                most++;
            }
        }
        return start;
    }

    private void search(int start, Progress progress) {
        long[] reached = new long[(matrix.size + Long.SIZE - 1) / Long.SIZE];
        long[] followed = new long[reached.length];
        reached[start >>> 6] = 1L << start;
        long[] returning = reached.clone();
        if (settles(reached.length, (word, back) -> follow(word, reached, followed), progress)
                && settles(reached.length, (word, back) -> findReturns(word, back, reached, returning), progress)) {
            members.or(BitSet.valueOf(returning));
            downstream.or(BitSet.valueOf(reached));
            downstream.andNot(members);
        }
    }

    /** Passes over the words there and back, and returns whether they soon stop growing. */
    private static boolean settles(int words, Step marks, Progress progress) {
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            progress.checkCancelled();
            boolean back = pass % 2 == 1;
            boolean grew = false;
            for (int step = 0; step < words; step++) {
                grew |= marks.more(back ? words - 1 - step : step, back);
            }
            if (!grew) {
                return true;
            }
        }
        return false;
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
    private boolean findReturns(int word, boolean back, long[] reached, long[] returning) {
        long before = returning[word];
        for (long open = reached[word] & ~before; open != 0; ) {
            long bit = back ? Long.highestOneBit(open) : Long.lowestOneBit(open);
            open ^= bit;
            int state = word * Long.SIZE + Long.numberOfTrailingZeros(bit);
            for (int arc = matrix.firstArc[state]; arc < matrix.firstArc[state + 1]; arc++) {
                if ((returning[matrix.head[arc] >>> 6] & (1L << matrix.head[arc])) != 0
                        && matrix.probability[arc] > 0) {
                    returning[word] |= bit;
                    break;
                }
            }
        }
        return returning[word] != before;
    }

    private interface Step {
        /** Returns whether it marked more of a word's states, on a pass that may be going back. */
        boolean more(int word, boolean back);
    }
}
