package org.sojourn.internal.solve;

import java.util.BitSet;
import org.sojourn.model.Progress;

/**
 * The strongly connected components of a walk, numbered so that no arc leads to a higher number.
 * This is Pearce's one-array form of Tarjan's search, on a stack of its own.
 */
final class Components {
    private static final int CANCEL_MASK = 0xffff;

    /** Each state's component. */
    final int[] of;

    /** The states, by component and ascending within each. */
    final int[] states;

    /** Each state's index in {@code states}. */
    final int[] place;
    /** Component c's states run from {@code first[c]} up to {@code first[c + 1]}. */
    final int[] first;

    final int count;

    Components(WalkMatrix matrix, Progress progress) {
        int size = matrix.size;
        Search search = new Search(matrix, progress);
        Giant giant = new Giant(matrix, progress);
        for (int state = giant.downstream.nextSetBit(0); state >= 0; state = giant.downstream.nextSetBit(state + 1)) {
            search.explore(state);
        }
        search.finish(giant.members);
        for (int state = 0; state < size; state++) {
            search.explore(state);
        }
        count = search.finished;
        of = search.rank;
        for (int state = 0; state < size; state++) {
            of[state] = Integer.MAX_VALUE - of[state];
        }
        Groups groups = new Groups(of, size, count);
        first = groups.first;
        states = groups.member;
        place = search.stack;
        for (int index = 0; index < size; index++) {
            place[states[index]] = index;
        }
    }

    int size(int component) {
        return first[component + 1] - first[component];
    }

    private static final class Search {
        private final WalkMatrix matrix;
        private final Progress progress;

        /** 0 if unseen; the least rank reached while open; counts down from the top once finished. */
        private final int[] rank;

        /** The search path grows from the front, states awaiting their root from the back. */
        private final int[] stack;

        private final int[] resumeArc;
        private final int[] ownRank;
        private int waiting;
        private int seen;
        private int finished;

        Search(WalkMatrix matrix, Progress progress) {
            this.matrix = matrix;
            this.progress = progress;
            rank = new int[matrix.size];
            stack = new int[matrix.size];
            resumeArc = new int[matrix.size];
            ownRank = new int[matrix.size];
            waiting = matrix.size;
        }

        /** Numbers a component that was found by other means, after all that it reaches. */
        void finish(BitSet component) {
            int mark = Integer.MAX_VALUE - finished;
            for (int state = component.nextSetBit(0); state >= 0; state = component.nextSetBit(state + 1)) {
                rank[state] = mark;
            }
            finished += component.isEmpty() ? 0 : 1;
        }

        void explore(int root) {
            if (rank[root] != 0) {
                return;
            }
            open(root, 0);
            int depth = 0;
            while (depth >= 0) {
                depth = advance(depth);
            }
        }

        /** Goes down one unseen arc of the state at this depth, or closes it; returns the new depth. */
        private int advance(int depth) {
            int state = stack[depth];
            int least = rank[state];
            int end = matrix.firstArc[state + 1];
            for (int arc = resumeArc[depth]; arc < end; arc++) {
                if (matrix.probability[arc] > 0) {
                    int reached = rank[matrix.head[arc]];
                    if (reached == 0) {
                        rank[state] = least;
                        resumeArc[depth] = arc;
                        open(matrix.head[arc], depth + 1);
                        return depth + 1;
                    }
                    least = Math.min(least, reached);
                }
            }
            close(state, least, ownRank[depth]);
            return depth - 1;
        }

        private void open(int state, int depth) {
            if ((++seen & CANCEL_MASK) == 0) {
                progress.checkCancelled();
            }
            rank[state] = seen;
            ownRank[depth] = seen;
            stack[depth] = state;
            resumeArc[depth] = matrix.firstArc[state];
        }

        private void close(int state, int least, int own) {
            if (least < own) {
                rank[state] = least;
                stack[--waiting] = state;
                return;
            }
            int mark = Integer.MAX_VALUE - finished++;
            rank[state] = mark;
            while (waiting < stack.length && rank[stack[waiting]] >= own) {
                rank[stack[waiting++]] = mark;
            }
        }
    }
}
