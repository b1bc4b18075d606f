package org.sojourn.internal.packets;

import java.util.List;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.demand.ListedDemands;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.model.Setting;

/** The probes that a focus asks for. */
public final class FocusProbes {
    private FocusProbes() {}

    /** Returns those to the focus, then those from it unless they take too long to route; none without a focus. */
    public static List<Flows> of(Scenario scenario) {
        if (!scenario.settings().has(Setting.FOCUS)) {
            return List.of();
        }
        int focus = scenario.network().requireNode(scenario.settings().get(Setting.FOCUS), "The focus");
        int nodes = scenario.topology().nodes();
        Flows towards = scenario.flowsOf(ListedDemands.fromEveryNode(focus, new double[nodes]));
        return Scenario.isTooSlowForAllNodes(scenario.topology(), scenario.settings())
                ? List.of(towards)
                : List.of(towards, scenario.flowsOf(ListedDemands.probesFrom(focus, nodes)));
    }
}
