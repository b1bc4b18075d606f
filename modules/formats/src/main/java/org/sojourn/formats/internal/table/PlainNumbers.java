package org.sojourn.formats.internal.table;

/**
 * Recognises the cells that can be stored as numbers with nothing lost.
 *
 * <p>"007" and "1.10" may be ids, so they stay text, and are read as numbers when their column gets a role.
 */
public final class PlainNumbers {
    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST = 32;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private PlainNumbers() {}

    /** Returns the number in {@code chars[from, to)}, or NaN if the cell must stay text. */
    public static double parse(char[] chars, int from, int to, boolean pointMayGroup) {
        int start = from < to && chars[from] == '-' ? from + 1 : from;
        long mantissa = 0;
        int point = -1;
        int end = start;
        for (; end < to; end++) {
            char c = chars[end];
            if (c >= '0' && c <= '9') {
                mantissa = 10 * mantissa + (c - '0');
            } else if (c == '.' && point < 0) {
                point = end;
            } else {
                break;
            }
        }
        int whole = (point < 0 ? end : point) - start;
        int decimals = point < 0 ? 0 : end - point - 1;
        if (whole == 0 || (whole > 1 && chars[start] == '0') || to - from > LONGEST) {
            return Double.NaN;
        }
        if (end < to || whole + decimals > EXACT_DIGITS) {
            return decimals > 0 && isExponent(chars, end, to) ? slowly(chars, from, to) : Double.NaN;
        }
        boolean padded = point >= 0 && (decimals == 0 || chars[end - 1] == '0');
        boolean doubtful = pointMayGroup && decimals == 3 && whole <= 3 && chars[start] != '0';
        if (padded || doubtful || (mantissa == 0 && start > from)) {
            return Double.NaN;
        }
        // Both operands are exact, so the quotient is correctly rounded.
        return (start > from ? -mantissa : mantissa) / POWERS[decimals];
    }

    private static boolean isExponent(char[] chars, int from, int to) {
        if (from == to) {
            return true;
        }
        int digits = from + 1 < to && (chars[from + 1] == '-' || chars[from + 1] == '+') ? from + 2 : from + 1;
        boolean valid = (chars[from] == 'e' || chars[from] == 'E') && digits < to;
        for (int i = digits; i < to; i++) {
            valid &= chars[i] >= '0' && chars[i] <= '9';
        }
        return valid;
    }

    private static double slowly(char[] chars, int from, int to) {
        double value = Double.parseDouble(new String(chars, from, to - from));
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
