package org.sojourn.result;

import java.util.Optional;
import org.sojourn.model.Progress;

/** The result of the formulas. It keeps its routes, and answers further questions about the same traffic. */
public interface Analysis extends Result {
    /** Analyses again with all of this result's traffic multiplied by a factor, on the same routes. */
    Analysis scaled(double factor, Progress progress);

    /**
     * Follows a probe from one node to another through this traffic. Nodes are named by id or label.
     *
     * @throws org.sojourn.model.InputException if a node is unknown
     */
    Trip trip(String source, String target, Progress progress);

    /** Returns the law of the delay of all delivered packets; nothing if none is delivered or some meet overload. */
    Optional<DelayLaw> delayLaw(Progress progress);

    /** Returns the law of the delay of the delivered packets that enter at one node, under the same conditions. */
    Optional<DelayLaw> delayLawFrom(String node, Progress progress);
}
