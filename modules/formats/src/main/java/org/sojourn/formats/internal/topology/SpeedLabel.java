package org.sojourn.formats.internal.topology;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.unit.Dimension;

/** The speed that a map's legend gives a link, such as "45 Mbps DS-3", "OC192/STM64" or "2x10Gb/s". */
final class SpeedLabel {
    private static final int LONGEST = 200;
    /** A line's nominal and exact speeds, as 10 Gbit/s and OC-192, differ by less than this share. */
    private static final double SAME_SPEED = 0.05;

    private static final String NUMBER = "\\d+(?:\\.\\d+)?";
    private static final String BITS = "(?-i:b(?:its?)?/s(?:ec)?|bps|bits?|bs|pbs|b)";
    private static final Pattern SPEED = Pattern.compile("(?i)(?<![\\w.,])(?:(?<before>\\d+) ?[x*×] ?)?"
            + "(?:(?<amount>" + NUMBER + ") ?(?:(?<prefix>[kmgt])(?:" + BITS + "|b?e|ige)?|bit/s|bps)"
            + "|(?<carrier>(?:OC|STM)[- ]?\\d+|DS-?[13]|[TE][13])c?|(?<gigabit>G(?:b|ig)?E))"
            + "(?: ?[x*×] ?(?<after>\\d+))?(?!\\w|/s)");
    private static final Pattern VAGUE = Pattern.compile("(?i)[<>≤≥+~]|\\b(?:less|more|below|above|under|over|to|or)\\b"
            + "|(?<![a-z\\d.-])" + NUMBER + " ?(?:[kmg][a-z/]*)? ?[-–/] ?\\d");

    private final double each;
    private final double lines;

    private SpeedLabel(double each, double lines) {
        this.each = each;
        this.lines = lines;
    }

    static SpeedLabel of(String label) {
        SpeedLabel none = new SpeedLabel(Double.NaN, 1);
        if (label.length() > LONGEST || isVague(label)) {
            return none;
        }
        SpeedLabel first = null;
        for (Matcher match = SPEED.matcher(label); match.find(); ) {
            SpeedLabel next =
                    new SpeedLabel(speed(match), factor(match.group("before")) * factor(match.group("after")));
            if (first == null) {
                first = next;
            } else if (!isSame(first.total(), next.total()) && !isSame(first.total(), next.each)) {
                return none;
            }
        }
        return first == null || !(first.total() > 0) ? none : first;
    }

    /** Whether a label gives a bound or a range, and so no one speed. */
    static boolean isVague(String label) {
        return label.length() <= LONGEST
                && VAGUE.matcher(label).find()
                && SPEED.matcher(label).find();
    }

    /** Returns the speed of all the label's lines together in bit/s, or NaN if it plainly gives none. */
    double total() {
        return each * lines;
    }

    /** Whether the label names several lines, each of this speed. */
    boolean isBundleOf(double speed) {
        return lines > 1 && isSame(each, speed);
    }

    private static boolean isSame(double one, double other) {
        return Math.abs(one - other) <= SAME_SPEED * one;
    }

    private static double factor(@Nullable String digits) {
        return digits == null ? 1 : Double.parseDouble(digits);
    }

    private static double speed(Matcher match) {
        if (match.group("carrier") != null) {
            return Dimension.BITRATE.parse(match.group("carrier"));
        }
        if (match.group("gigabit") != null) {
            return 1e9;
        }
        String prefix = match.group("prefix");
        int power = prefix == null ? 0 : 3 + 3 * "kmgt".indexOf(prefix.toLowerCase(Locale.ROOT));
        return Double.parseDouble(match.group("amount") + "e" + power);
    }
}
