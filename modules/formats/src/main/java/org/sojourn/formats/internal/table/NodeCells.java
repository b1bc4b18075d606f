package org.sojourn.formats.internal.table;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** Turns columns of node names into node rows, looking each distinct name up only once. */
public final class NodeCells {
    private static final int LARGEST_REMEMBERED = 1 << 23;

    private final ToIntFunction<String> lookUp;
    /** One more than the node of each small whole number; 0 until it is known. */
    private int[] byNumber = new int[0];

    /** Takes a look-up that returns a name's node, or -1. */
    public NodeCells(ToIntFunction<String> lookUp) {
        this.lookUp = lookUp;
    }

    /** Returns the node named in each row of a column: -1 where the cell is empty or the look-up finds none. */
    public IntUnaryOperator of(Column column) {
        int[] byCode = new int[column.texts().size()];
        return row -> {
            int code = column.code(row);
            if (code >= 0 && byCode[code] == 0) {
                byCode[code] = lookUp.applyAsInt(column.text(row)) + 1;
            }
            return code >= 0 ? byCode[code] - 1 : numbered(column, row);
        };
    }

    private int numbered(Column column, int row) {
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
