package org.sojourn.formats.internal.table;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Turns a column of node names into node rows, looking each distinct name up only once. */
public final class NodeCells {
    private static final int LARGEST_REMEMBERED = 1 << 23;

    private final Column column;
    private final ToIntFunction<String> lookUp;
    /** One more than the node of each text, and of each small whole number; 0 until it is known. */
    private final int[] byCode;

    private int[] byNumber = new int[0];

    /** Takes a look-up that returns a name's node, or -1. */
    public NodeCells(Column column, ToIntFunction<String> lookUp) {
        this.column = column;
        this.lookUp = lookUp;
        this.byCode = new int[column.texts().size()];
    }

    /** Returns the node named in a row, or -1 if the cell is empty or the look-up finds none. */
    public int node(int row) {
        int code = column.code(row);
        if (code >= 0) {
            if (byCode[code] == 0) {
                byCode[code] = lookUp.applyAsInt(column.text(row)) + 1;
            }
            return byCode[code] - 1;
        }
        int number = (int) column.number(row);
        if (number != column.number(row) || number < 0 || number > LARGEST_REMEMBERED) {
            return column.isEmpty(row) ? -1 : lookUp.applyAsInt(column.text(row));
        }
        if (number >= byNumber.length) {
            byNumber = Arrays.copyOf(byNumber, Column.roomFor(number));
        }
        if (byNumber[number] == 0) {
            byNumber[number] = lookUp.applyAsInt(Integer.toString(number)) + 1;
        }
        return byNumber[number] - 1;
    }
}
