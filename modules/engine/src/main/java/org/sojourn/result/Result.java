package org.sojourn.result;

import java.util.List;
import java.util.Optional;
import org.sojourn.model.Network;
import org.sojourn.model.Settings;

/** The figures of a run. Times are in the unit of {@link org.sojourn.model.Setting#TIME_UNIT}. */
public interface Result {
    /** Returns the network that the figures describe. */
    Network network();

    /** Returns the settings with every choice made: routing, demands, and the scale that a load came to. */
    Settings settings();

    /** Returns a row for each node, in the network's order. */
    ResultTable nodes();

    /** Returns a row for each directed link, in the network's order. */
    ResultTable links();

    /** Returns a row for each demand; nothing for a free walk, or where the table was not wanted or is too large. */
    Optional<ResultTable> pairs();

    /**
     * Returns up to 100 demands of each kind that stands out, even where {@link #pairs()} is empty: the overloaded,
     * then the slowest, then those that are never delivered.
     */
    ResultTable worstPairs();

    /** Returns one row for the whole network. */
    ResultTable summary();

    /** Returns what was assumed: which column filled which role, and every default that was used. */
    List<String> notes();

    /** Returns what needs attention: overload, traps, unreachable demands, doubtful input. */
    List<String> warnings();

    /** Returns why the figures are approximate or sampled; none if they are exact under the model. */
    List<String> approximations();
}
