package org.sojourn.internal.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.IntList;

/**
 * The walk inside one strongly connected component, for which to leave it is to leak. Its states are numbered from 0,
 * self-loops are left out, and each row is scaled so that its arcs and its leak add up to 1. The arcs stay in the whole
 * walk's matrix until a method asks for them in the order that it needs.
 */
final class Component {
    /** A row whose sum is this near to 1 is left as it is. */
    private static final double ROUNDING = 5e-16;

    final WalkMatrix matrix;
    final int size;
    /** Each state's number in the matrix. */
    final int[] states;

    final double[] leak;
    /** What each row is divided by. */
    final double[] scale;

    /** The arcs to other components, and the state that each leaves from, as the matrix numbers them. */
    final IntList exitArcs = new IntList();

    final IntList exitTails = new IntList();
    final Spares spares;
    private final int[] place;
    private final int offset;
    private final int[] arcsBefore;
    private int innerArcs;
    private @Nullable Block block;
    private Band @Nullable [] bands;

    Component(WalkMatrix matrix, Components components, int number) {
        this.matrix = matrix;
        place = components.place;
        offset = components.first[number];
        size = components.size(number);
        states = Arrays.copyOfRange(components.states, offset, offset + size);
        leak = new double[size];
        scale = new double[size];
        spares = new Spares(size);
        arcsBefore = new int[size + 1];
        for (int state = 0; state < size; state++) {
            weigh(state);
        }
    }

    int arcs() {
        return innerArcs;
    }

    /** How many arcs, inner or not, the lower states have. */
    int arcsBefore(int state) {
        return arcsBefore[state];
    }

    /** The first of the state's arcs in the matrix, of which only some may be {@linkplain #isInner inner}. */
    int firstArc(int state) {
        return matrix.firstArc[states[state]];
    }

    int endArc(int state) {
        return matrix.firstArc[states[state] + 1];
    }

    /** The head of one of the matrix's arcs, numbered as here. */
    int head(int arc) {
        return place[matrix.head[arc]] - offset;
    }

    boolean isInner(int arc, int tail, int head) {
        return head >= 0 && head < size && head != tail && matrix.probability[arc] > 0;
    }

    /** Returns the arcs row by row, as elimination and multigrid read them. */
    Block block() {
        if (block == null) {
            Block rows = new Block(new int[size + 1], new int[arcs()], new double[arcs()], leak);
            for (int state = 0; state < size; state++) {
                copyRow(state, rows);
            }
            block = rows;
        }
        return block;
    }

    /** Returns the arcs as sweeps and residuals read them. */
    synchronized Band[] bands() {
        if (bands == null) {
            bands = Band.cut(this, Band.ROWS);
        }
        return bands;
    }

    private void weigh(int state) {
        double leaving = matrix.leak[states[state]];
        double staying = 0;
        for (int arc = firstArc(state), end = endArc(state); arc < end; arc++) {
            int head = head(arc);
            if (isInner(arc, state, head)) {
                staying += matrix.probability[arc];
                innerArcs++;
            } else if (head != state && matrix.probability[arc] > 0) {
                leaving += matrix.probability[arc];
                exitArcs.add(arc);
                exitTails.add(states[state]);
            }
        }
        double sum = leaving + staying;
        scale[state] = Math.abs(sum - 1) > ROUNDING ? sum : 1;
        leak[state] = leaving / scale[state];
        arcsBefore[state + 1] = arcsBefore[state] + endArc(state) - firstArc(state);
    }

    private void copyRow(int state, Block rows) {
        int at = rows.firstArc[state];
        for (int arc = firstArc(state), end = endArc(state); arc < end; arc++) {
            int head = head(arc);
            if (isInner(arc, state, head)) {
                rows.head[at] = head;
                rows.probability[at++] = matrix.probability[arc] / scale[state];
            }
        }
        rows.firstArc[state + 1] = at;
    }
}
