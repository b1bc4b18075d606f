package org.sojourn.internal.simulate;

import java.util.stream.IntStream;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.traffic.Traffic;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/** What must be known before a run: where the traps are, how long trips take, and so how many packets to send. */
final class Outlook {
    /** Hours of work, and minutes for a run whose packets nobody named. */
    private static final double MOST_STEPS = 2e11;

    private static final double MOST_STEPS_UNASKED = 1e9;

    /** Unless the packets are named, long walks get fewer of them, so that a run takes seconds. */
    private static final double USUAL_STEPS = 3e7;

    private static final long FEWEST_PACKETS = 10_000;

    /** Whether a loop with no exit may have a buffer. That is no trap: it fills until it drops what enters. */
    final boolean mayDrain;

    /** Infinite in traps alone. */
    final Traffic traffic;

    /** Losses that leave just those traps. */
    final Survival survival;

    /** The nodes that a packet visits on average; NaN if nothing is sent. */
    final double visits;

    final long packets;

    Outlook(Scenario scenario, Progress progress) {
        Traffic offered = scenario.offered();
        mayDrain = scenario.network().has(LinkProperty.BUFFER)
                && IntStream.range(0, scenario.topology().links())
                        .anyMatch(link -> Double.isInfinite(offered.link(link)));
        SteadyState drained = mayDrain ? SteadyState.of(scenario, progress) : null;
        traffic = drained == null ? offered : drained.traffic();
        survival = drained == null ? scenario.inherentLoss() : drained.survival();
        visits = Walks.meanVisits(scenario.topology(), traffic);
        long asked = scenario.settings().get(Setting.PACKETS);
        boolean named = scenario.settings().has(Setting.PACKETS);
        packets = named || !(visits * asked > USUAL_STEPS)
                ? asked
                : Math.max(1, Math.round(USUAL_STEPS / visits / FEWEST_PACKETS)) * FEWEST_PACKETS;
        if (visits > 1000
                && visits * Math.max(packets, Trial.LEAST_WARM_UP) > (named ? MOST_STEPS : MOST_STEPS_UNASKED)) {
            throw new InputException("A packet visits " + Words.number(visits) + " nodes on average, so "
                    + Words.count(packets, "packet") + " would take too long. Simulate fewer (--packets),"
                    + " give the loops a larger exit, or use analyze.");
        }
    }
}
