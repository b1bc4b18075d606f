package org.sojourn.report.internal.words;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.internal.work.Words;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;

/** Numbers as people read them: three digits and a fitting unit, the same in every locale. */
public final class Figures {
    /** Stands for a value that is infinite or undefined. */
    public static final String NONE = "–";

    private static final int DIGITS = 3;
    private static final Pattern SHORT_NUMBER = Pattern.compile("(([1-9][0-9]?)(\\.[0-9])?) ");
    private static final String[] PREFIXES = {"", "k", "M", "G", "T", "P"};

    private Figures() {}

    /** Writes one cell with its unit. */
    public static String text(ResultColumn column, int row) {
        return column.measure() == Measure.TEXT ? column.text(row) : like(column, column.number(row));
    }

    /** Writes one cell of a table, where trailing zeros keep the digits of a column in line. */
    public static String cell(ResultColumn column, int row) {
        String text = text(column, row);
        Matcher number = SHORT_NUMBER.matcher(text);
        if ((column.measure() != Measure.TIME && column.measure() != Measure.FRACTION) || !number.lookingAt()) {
            return text;
        }
        String padded = new BigDecimal(number.group(1))
                .setScale(DIGITS - number.group(2).length())
                .toPlainString();
        return padded + text.substring(number.end(1));
    }

    /** Writes a figure of the whole network. */
    public static String summary(Result result, String name) {
        return result.summary().find(name).map(column -> text(column, 0)).orElse(NONE);
    }

    /** Writes a value in the measure and unit of a column. */
    public static String like(ResultColumn column, double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        switch (column.measure()) {
            case TIME:
                return time(value, column.unit());
            case BIT_RATE:
                return bitrate(value);
            case PACKET_RATE:
                return rate(value);
            case FRACTION:
                return percent(value);
            default:
                return number(value);
        }
    }

    /** Writes a number. One just short of 1 or of 100 keeps enough digits not to pass for it. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        double size = Math.abs(value);
        if (size >= 1000 && size < 1e12) {
            return String.format(Locale.ROOT, "%,d", Math.round(value));
        }
        int digits = DIGITS;
        double shortfall = size < 1 ? 1 - size : 1 - size / 100;
        if (shortfall > 1e-9 && shortfall < 1e-3) {
            digits = (int) Math.ceil(-Math.log10(shortfall) - 1e-6);
        }
        return Words.exact(new BigDecimal(value)
                .round(new MathContext(Math.max(DIGITS, digits), RoundingMode.HALF_UP))
                .doubleValue());
    }

    public static String percent(double fraction) {
        if (fraction > 0 && fraction < 1e-9) {
            return "< 1e-7 %";
        }
        return Double.isFinite(fraction) ? number(100 * fraction) + " %" : NONE;
    }

    /** Writes a relative change with its sign. */
    public static String change(double fraction) {
        if (Math.abs(fraction) < 5e-5) {
            return "0 %";
        }
        return Double.isFinite(fraction) ? (fraction < 0 ? "−" : "+") + percent(Math.abs(fraction)) : NONE;
    }

    /** Writes a multiple, such as "×1.25". */
    public static String times(double factor) {
        return Double.isFinite(factor) ? "×" + number(factor) : NONE;
    }

    static String bitrate(double perSecond) {
        return prefixed(perSecond, " ", "bit/s");
    }

    /** Slow flows, such as people's, read better by the hour. */
    private static String rate(double perSecond) {
        double size = Math.abs(perSecond);
        if (size > 0 && size < 0.1) {
            return number(3600 * perSecond) + "/h";
        }
        return (size < 1e4 ? number(perSecond) : prefixed(perSecond, "", "")) + "/s";
    }

    private static String time(double value, String unit) {
        double size = Math.abs(value);
        if (unit.equals("ms") && size > 0 && size < 1) {
            return number(value * 1e3) + " µs";
        }
        if (unit.equals("ms") && size >= 1e4) {
            double seconds = value / 1e3;
            if (Math.abs(seconds) < 600) {
                return number(seconds) + " s";
            }
            return Math.abs(seconds) < 36_000 ? number(seconds / 60) + " min" : number(seconds / 3600) + " h";
        }
        return number(value) + " " + unit(unit);
    }

    /** Writes a unit as print does. */
    public static String unit(String unit) {
        return unit.equals("us") ? "µs" : unit;
    }

    private static String prefixed(double value, String space, String unit) {
        int prefix = 0;
        double scaled = new BigDecimal(value).round(new MathContext(DIGITS)).doubleValue();
        while (Math.abs(scaled) >= 1000 && prefix < PREFIXES.length - 1) {
            scaled /= 1000;
            prefix++;
        }
        return number(scaled) + space + PREFIXES[prefix] + unit;
    }
}
