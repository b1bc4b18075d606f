package org.sojourn.formats.internal.unit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as people write it, with any decimal mark and grouping, and the text that follows it. */
public final class Numeral {
    private static final int LONGEST = 400;
    private static final Pattern PARTS =
            Pattern.compile("([-+]?) ?([.,]?\\d[\\d.,' ]*+)([eE][-+]?\\d{1,4}(?!\\d))?(.*)");
    private static final Pattern SPACED = Pattern.compile("\\d{1,3}([ ']\\d{3})+([.,]\\d*)?");
    private static final Pattern ONE_MARK = Pattern.compile("\\d*[.,]?\\d*");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    private final double value;
    private final String unit;
    private final char decimalMark;
    private final char groupMark;
    private final boolean doubtful;

    private Numeral(double value, String unit, char decimalMark, char groupMark, boolean doubtful) {
        this.value = value;
        this.unit = unit;
        this.decimalMark = decimalMark;
        this.groupMark = groupMark;
        this.doubtful = doubtful;
    }

    /** Reads the number at the start of a text, or returns null if there is none. */
    public static @Nullable Numeral parse(String text) {
        Matcher parts = PARTS.matcher(text.length() > LONGEST ? "" : tidy(text));
        if (!parts.matches()) {
            return null;
        }
        String digits = parts.group(2).strip();
        String exponent = parts.group(3) == null ? "" : parts.group(3);
        boolean doubtful = exponent.isEmpty() && DOUBTFUL.matcher(digits).matches();
        char group = 0;
        if (SPACED.matcher(digits).matches()) {
            digits = digits.replace(" ", "").replace("'", "");
        } else if (!ONE_MARK.matcher(digits).matches()) {
            if (COMMA_GROUPS.matcher(digits).matches()) {
                group = ',';
            } else if (POINT_GROUPS.matcher(digits).matches()) {
                group = '.';
            } else {
                return null;
            }
            digits = digits.replace(String.valueOf(group), "");
        }
        char decimal = digits.contains(",") ? ',' : digits.contains(".") ? '.' : 0;
        double value = Double.parseDouble(parts.group(1) + digits.replace(',', '.') + exponent);
        return Double.isFinite(value) ? new Numeral(value, parts.group(4).strip(), decimal, group, doubtful) : null;
    }

    /** Replaces the typographic spaces, minus signs and apostrophes that word processors and spreadsheets put in. */
    private static String tidy(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'')
                .strip();
    }

    /** Returns the value; where it is {@linkplain #isDoubtful() doubtful}, with its mark taken as a decimal mark. */
    public double value() {
        return value;
    }

    /** Returns a doubtful number's value if its mark separates thousands. */
    public double valueIfGrouped() {
        return Math.rint(value * 1000);
    }

    /** Returns what follows the number; empty if nothing does. */
    public String unit() {
        return unit;
    }

    /** Whether the one mark could be a decimal mark or separate thousands, as in 1,500 and 1.500. */
    public boolean isDoubtful() {
        return doubtful;
    }

    /** Returns '.', ',' or 0. */
    public char decimalMark() {
        return decimalMark;
    }

    /** Returns the '.' or ',' that beyond doubt separates thousands, or 0. */
    public char groupMark() {
        return groupMark;
    }
}
