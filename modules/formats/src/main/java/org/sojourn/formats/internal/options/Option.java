package org.sojourn.formats.internal.options;

import java.util.List;
import java.util.Locale;

/** An option that can be written as text. Its {@link #flag()} is its name on the command line and in saved data. */
public enum Option {
    /** Besides its choices it takes "routes", for the route table, which is also what holds when it is not set. */
    ROUTING("weights", "shortest", "ecmp"),
    METRIC("cost", "hops", "delay", "inverse-capacity"),
    /**
     * "uniform", "gravity", "gravity:COLUMN", "free-walk" or "listed". Not set, a demand table holds if there is one.
     */
    DEMANDS,
    TO,
    SCALE,
    LOAD,
    FOCUS,
    NO_REVISIT("true", "false"),
    PACKET_SIZE,
    LENGTHS("kept", "redrawn"),
    REFINE("true", "false"),
    PERCENTILES,
    DEADLINE,
    /** Columns, separated by commas. */
    SUM,
    SEED,
    TIME_UNIT("ms", "us", "s", "min", "h"),
    PACKETS,
    BUDGET,
    MAX_LATENCY,
    SYMMETRIC("true", "false"),
    GAP,
    SELFISH("true", "false"),
    /** "equal", "hops" or a column of the demand table. */
    GOAL,
    OF("links", "nodes"),
    ROOT,
    SOURCES,
    OVERFLOW;

    /** The value of {@link #ROUTING} that asks for the route table. */
    public static final String BY_ROUTES = "routes";

    /** The value of {@link #DEMANDS} that asks for the demand table. */
    public static final String LISTED = "listed";

    private final String choices;

    Option(String... choices) {
        this.choices = String.join(" ", choices);
    }

    /** Returns the name of the flag, without its dashes. */
    public String flag() {
        return wordFor(this);
    }

    /** Returns the words that the option takes; none if it takes a number, a name or a formula. */
    public List<String> choices() {
        return choices.isEmpty() ? List.of() : List.of(choices.split(" "));
    }

    /** Whether the option is only on ("true") or off. */
    public boolean isSwitch() {
        return choices.startsWith("true");
    }

    static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
