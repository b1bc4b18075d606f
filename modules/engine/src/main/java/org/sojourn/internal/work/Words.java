package org.sojourn.internal.work;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Numbers and lists as messages write them, the same in every locale. */
public final class Words {
    private static final int LISTED = 5;
    private static final int LONGEST_QUOTE = 80;

    private Words() {}

    /** Writes a number so that it reads back the same. */
    public static String exact(double value) {
        return Double.isFinite(value) ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** Writes a number to four significant digits. */
    public static String number(double value) {
        return rounded(value, 4, RoundingMode.HALF_EVEN);
    }

    /** Writes a number to six significant digits, rounded up: a least value that can be typed back in. */
    public static String atLeast(double value) {
        return rounded(value, 6, RoundingMode.CEILING);
    }

    /** Writes a number to four significant digits, rounded down: a largest value that can be typed back in. */
    public static String atMost(double value) {
        return rounded(value, 4, RoundingMode.FLOOR);
    }

    public static String percent(double fraction) {
        return number(100 * fraction) + " %";
    }

    /** Writes "1 link" or "1,200 links". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Names the first few items, and counts the rest. */
    public static String some(int[] items, IntFunction<String> name) {
        String first = Arrays.stream(items).limit(LISTED).mapToObj(name).collect(Collectors.joining(", "));
        return items.length > LISTED
                ? String.format(Locale.ROOT, "%s and %,d more", first, items.length - LISTED)
                : first;
    }

    public static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + '"';
    }

    /** Writes a constant in lower case, and anything else as it is. */
    public static String name(Object key) {
        return key instanceof Enum<?> ? ((Enum<?>) key).name().toLowerCase(Locale.ROOT) : key.toString();
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        return plain(BigDecimal.valueOf(value).round(new MathContext(digits, mode)));
    }

    private static String plain(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale();
        return exponent > -5 && exponent < 16
                ? bare.toPlainString()
                : bare.toString().toLowerCase(Locale.ROOT);
    }
}
