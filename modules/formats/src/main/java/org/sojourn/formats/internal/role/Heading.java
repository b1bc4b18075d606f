package org.sojourn.formats.internal.role;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.unit.Dimension;

/** Reads a column's title as a name and a unit: "Delay (s)", "capacity_mbps", "Loss %". */
public final class Heading {
    private static final Set<String> KNOWN = knownNames();

    private Heading() {}

    private static Set<String> knownNames() {
        Set<String> known = new HashSet<>();
        for (Field[] fields : List.of(Role.values(), Key.values())) {
            for (Field field : fields) {
                field.names().forEach(name -> known.add(simple(name)));
            }
        }
        return known;
    }

    /** Whether a title names something that Sojourn reads, which is how a header is told from a caption. */
    public static boolean isKnown(String title) {
        return KNOWN.contains(simple(base(title)));
    }

    /** Whether two names are equal but for case, spaces and punctuation. */
    public static boolean same(String one, String other) {
        return simple(one).equals(simple(other));
    }

    /** Returns the letters and digits of a name, in lower case. */
    static String simple(String name) {
        StringBuilder simple = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (Character.isLetterOrDigit(c) || c == '%') {
                simple.append(Character.toLowerCase(c));
            }
        }
        return simple.toString();
    }

    /** Returns a title without the brackets at its end. */
    static String base(String title) {
        int open = opening(title);
        return open < 0 ? title : title.substring(0, open).strip();
    }

    /** Returns what stands in the brackets at a title's end; empty if there are none. */
    static String bracketed(String title) {
        int open = opening(title);
        return open < 0
                ? ""
                : withoutIn(title.substring(open + 1, title.stripTrailing().length() - 1));
    }

    private static int opening(String title) {
        String trimmed = title.stripTrailing();
        int open = trimmed.endsWith(")") ? title.lastIndexOf('(') : trimmed.endsWith("]") ? title.lastIndexOf('[') : -1;
        return open > 0 ? open : -1;
    }

    /** Returns the unit that a title gives a name: empty for none, and null if the title is not that name. */
    static @Nullable String unitAfter(String title, String name, Dimension dimension) {
        String base = base(title);
        String wanted = simple(name);
        if (!simple(base).startsWith(wanted)) {
            return null;
        }
        int end = 0;
        for (int seen = 0; seen < wanted.length(); end++) {
            seen += Character.isLetterOrDigit(base.charAt(end)) ? 1 : 0;
        }
        String rest = base.substring(end);
        if (simple(rest).isEmpty()) {
            return bracketed(title);
        }
        // "delays" is a plural, not a delay in seconds.
        return rest.length() == 1 && Character.isLetter(rest.charAt(0)) ? null : asUnit(rest, dimension);
    }

    /** Returns the unit at the end of any title, such as "Mbps" in "uplink_Mbps"; empty if there is none. */
    public static String unitOf(String title, Dimension dimension) {
        if (opening(title) >= 0) {
            return bracketed(title);
        }
        for (int i = 1; i < title.length(); i++) {
            boolean wordStarts = !Character.isLetterOrDigit(title.charAt(i))
                    || (Character.isUpperCase(title.charAt(i)) && Character.isLowerCase(title.charAt(i - 1)));
            String unit = wordStarts ? asUnit(title.substring(i), dimension) : null;
            // A lone letter, as in "plan_b" or "pos_w", is more often part of the name.
            if (unit != null && (unit.length() > 1 || unit.equals("%") || dimension == Dimension.TIME)) {
                return unit;
            }
        }
        return "";
    }

    private static @Nullable String asUnit(String rest, Dimension dimension) {
        String unit = withoutIn(rest.replaceFirst("^[ _,:.-]+", ""));
        if (Double.isNaN(dimension.factor(unit)) && unit.startsWith("/")) {
            unit = unit.substring(1).strip();
        }
        return unit.isEmpty() || Double.isNaN(dimension.factor(unit)) ? null : unit;
    }

    private static String withoutIn(String unit) {
        String stripped = unit.strip();
        boolean worded = stripped.regionMatches(true, 0, "in ", 0, 3) || stripped.regionMatches(true, 0, "in_", 0, 3);
        return worded ? stripped.substring(3) : stripped;
    }
}
