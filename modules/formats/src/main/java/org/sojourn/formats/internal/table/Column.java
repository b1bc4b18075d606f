package org.sojourn.formats.internal.table;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A column whose cells are each empty, a finite number or a text. Cells that were never set are empty. */
public final class Column {
    private final String id;
    private final String title;
    private final Names texts = new Names();
    /** NaN where the cell holds no number. */
    private double[] numbers = new double[0];
    /**
     * One more than the cell's place in {@link #texts}, or 0 where it holds no text. Until {@link #numbers} is needed,
     * whole numbers from 0 stand here as their complement, in half the room.
     */
    private int[] codes = new int[0];

    private boolean hasNumbers;
    private int expectedRows;

    Column(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Whether this is one of Sojourn's own results, which fill a role only when the user maps them. */
    public boolean isResult() {
        return id.startsWith("sojourn_");
    }

    /** Sets a number. NaN and infinities are kept as text, so that they are reported and not taken for empty. */
    public void set(int row, double value) {
        if (!Double.isFinite(value)) {
            set(row, Double.toString(value));
            return;
        }
        hasNumbers = true;
        if (numbers.length == 0 && value >= 0 && value == (int) value) {
            store(row, ~(int) value);
            return;
        }
        if (row >= numbers.length) {
            int old = numbers.length;
            numbers = Arrays.copyOf(numbers, grownFor(row));
            Arrays.fill(numbers, old, numbers.length, Double.NaN);
        }
        numbers[row] = value;
        if (row < codes.length) {
            codes[row] = 0;
        }
    }

    /** Sets a text; null or a blank text empties the cell. */
    public void set(int row, @Nullable String text) {
        setCode(row, text == null || text.isBlank() ? -1 : texts.add(text));
    }

    /** Sets the text in {@code chars[from, to)}. */
    public void set(int row, char[] chars, int from, int to) {
        setCode(row, from == to ? -1 : texts.add(chars, from, to));
    }

    /** Sets a number if the value is one, and otherwise its text. */
    public void setValue(int row, @Nullable Object value) {
        if (value instanceof Float) {
            // By way of its digits, or 0.1f would become 0.10000000149.
            set(row, Double.parseDouble(value.toString()));
        } else if (value instanceof Number) {
            set(row, ((Number) value).doubleValue());
        } else {
            set(row, value == null ? null : value.toString());
        }
    }

    private void setCode(int row, int code) {
        if (row < numbers.length) {
            numbers[row] = Double.NaN;
        }
        if (code >= 0 || row < codes.length) {
            store(row, code + 1);
        }
    }

    private void store(int row, int entry) {
        if (row >= codes.length) {
            codes = Arrays.copyOf(codes, grownFor(row));
        }
        codes[row] = entry;
    }

    /** Has the column grow to this many rows in one step, when it next grows. */
    public void expectRows(int rows) {
        expectedRows = rows;
    }

    private int grownFor(int row) {
        return row < expectedRows ? expectedRows : roomFor(row);
    }

    static int roomFor(int row) {
        return row + row / 2 + 16;
    }

    public boolean isEmpty(int row) {
        return !isNumber(row) && code(row) < 0;
    }

    public boolean isNumber(int row) {
        return !Double.isNaN(number(row));
    }

    /** Whether any cell was given a number. */
    public boolean hasNumbers() {
        return hasNumbers;
    }

    /** Whether any cell was given a text. */
    public boolean hasTexts() {
        return texts.size() > 0;
    }

    /** Returns the cell's number, or NaN if it is empty or a text. */
    public double number(int row) {
        if (row < codes.length && codes[row] < 0) {
            return ~codes[row];
        }
        return row < numbers.length ? numbers[row] : Double.NaN;
    }

    /** Returns the cell as text: the empty string if it is empty, and a whole number without a decimal point. */
    public String text(int row) {
        if (isNumber(row)) {
            return plain(number(row));
        }
        return code(row) < 0 ? "" : texts.get(code(row));
    }

    /** Returns the cell as a Double, a String or null. */
    public @Nullable Object value(int row) {
        if (isNumber(row)) {
            return number(row);
        }
        return code(row) < 0 ? null : text(row);
    }

    /** Returns the place of the cell's text in {@link #texts()}, or -1; lets a reader treat each text once. */
    public int code(int row) {
        return row < codes.length && codes[row] > 0 ? codes[row] - 1 : -1;
    }

    /** Returns the distinct texts. */
    public Names texts() {
        return texts;
    }

    /** Returns a number as people write it, with every digit that it has. */
    public static String plain(double value) {
        double size = Math.abs(value);
        if (value == Math.rint(value) && size < 1e15) {
            return Long.toString((long) value);
        }
        if (!(size >= 1e-6 && size < 1e18)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
