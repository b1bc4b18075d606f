package org.sojourn.plugin.internal.graph;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.gephi.graph.api.Column;

/** The families of Sojourn's columns. Each is replaced as a whole, and is known by the start of its ids. */
public enum ColumnGroup {
    /** What the formulas give: {@code sojourn_latency}, "Latency (ms)". */
    ANALYSIS("", ""),
    /** What the simulator measured: {@code sojourn_simulated_latency}, "Simulated latency (ms)". */
    SIMULATION("simulated_", "Simulated "),
    /** What an optimiser's change would give: {@code sojourn_proposed_latency}, "Proposed latency (ms)". */
    PROPOSAL("proposed_", "Proposed "),
    /** The difference from the baseline: {@code sojourn_change_latency}, "Change in latency (ms)". */
    CHANGE("change_", "Change in ");

    private static final String OURS = "sojourn_";

    private final String idPrefix;
    private final String titlePrefix;

    ColumnGroup(String idPrefix, String titlePrefix) {
        this.idPrefix = OURS + idPrefix;
        this.titlePrefix = titlePrefix;
    }

    /** Whether Sojourn wrote this column. */
    public static boolean isOurs(Column column) {
        return column.getId().startsWith(OURS);
    }

    /** Returns the group of one of Sojourn's columns; nothing for the user's own. */
    public static Optional<ColumnGroup> of(Column column) {
        // Every id starts as those of the first group do, so the last match is the right one.
        return Arrays.stream(values())
                .filter(group -> column.getId().startsWith(group.idPrefix))
                .reduce((first, second) -> second);
    }

    /** Returns the id of the column that holds a result, such as "latency". */
    public String id(String resultName) {
        return idPrefix + resultName.toLowerCase(Locale.ROOT);
    }

    String title(String resultTitle) {
        return titlePrefix.isEmpty()
                ? resultTitle
                : titlePrefix + Character.toLowerCase(resultTitle.charAt(0)) + resultTitle.substring(1);
    }
}
