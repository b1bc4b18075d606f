package org.sojourn.formats.internal.unit;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A kind of quantity, with its bare unit and the other units in which people write it. */
public enum Dimension {
    NUMBER("", "2.5"),
    PROBABILITY("0..1", "0.02 or 2%"),
    TIME("ms", "2.5, 350 us or 1.2 s"),
    BITRATE("bit/s", "1e9, 10 Gbps or OC-192"),
    RATE("per s", "50 or 120/h"),
    PACKETS("packets", "32"),
    PRICE("per bit/s", "2.5 or 3/Mbps"),
    DEGREES("degrees", "48.85 or -2.35");

    private static final Pattern BUNDLE = Pattern.compile("(\\d{1,4}) ?[x×*] ?([^x×*]+)");

    private final String bareUnit;
    private final String examples;

    Dimension(String bareUnit, String examples) {
        this.bareUnit = bareUnit;
        this.examples = examples;
    }

    /** Returns the unit of a number that is written without one. */
    public String bareUnit() {
        return bareUnit;
    }

    /** Returns values to show in a message. */
    public String examples() {
        return examples;
    }

    /** Returns what one of a unit is in the bare unit: 1 for no unit, and NaN if it is not a unit of this kind. */
    public double factor(String written) {
        String unit = written.replace(" ", "").replace("_", "");
        String lower = unit.toLowerCase(Locale.ROOT);
        if (unit.isEmpty() || written.equals(bareUnit)) {
            return 1;
        }
        switch (this) {
            case TIME:
                return Units.milliseconds(unit);
            case BITRATE:
                return Units.bitsPerSecond(lower.matches(".*bits?s") ? unit.substring(0, unit.length() - 1) : unit);
            case RATE:
                return Units.perSecond(unit);
            case PRICE:
                return Units.perBitrate(unit);
            case PACKETS:
                return lower.matches("p|pkts?|packets?") ? 1 : Double.NaN;
            case DEGREES:
                return lower.matches("(°|deg|degrees?)?[ne]?") ? 1 : lower.matches("°?[sw]") ? -1 : Double.NaN;
            default:
                return fraction(lower);
        }
    }

    private double fraction(String unit) {
        if (unit.matches("%|pct|percent")) {
            return 0.01;
        }
        if (this == NUMBER) {
            return unit.matches("\\p{Sc}") ? 1 : Double.NaN;
        }
        return unit.equals("ppm") ? 1e-6 : unit.matches("fraction|ratio|0-1") ? 1 : Double.NaN;
    }

    /** Reads a value with or without a unit, in the bare unit; NaN if it is not understood or is ambiguous (1,500). */
    public double parse(String text) {
        Numeral numeral = numeral(text);
        if (numeral != null && numeral.isDoubtful() && numeral.decimalMark() == ',') {
            return Double.NaN;
        }
        double value = numeral == null ? Double.NaN : scale(numeral.value(), factor(numeral.unit()));
        return Double.isNaN(value) && this == BITRATE ? namedSpeed(text.strip()) : value;
    }

    /** Reads the number in a text, after any currency sign. */
    public @Nullable Numeral numeral(String text) {
        boolean signed = !text.isEmpty() && Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL;
        return Numeral.parse(signed && (this == NUMBER || this == PRICE) ? text.substring(1) : text);
    }

    private double namedSpeed(String text) {
        Matcher bundle = BUNDLE.matcher(text);
        return bundle.matches() ? Integer.parseInt(bundle.group(1)) * parse(bundle.group(2)) : Units.carrier(text);
    }

    /** Multiplies by a unit's factor, dividing where that rounds better: 350 us is 0.35 ms to the last digit. */
    public static double scale(double value, double factor) {
        double divisor = Math.rint(1 / factor);
        return factor < 1 && Math.abs(divisor * factor - 1) < 1e-15 ? value / divisor : value * factor;
    }
}
