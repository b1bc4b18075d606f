package org.sojourn.internal.tree;

import org.sojourn.internal.scenario.Defaults;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;

/** Occupancy of fixed-size packets in trees. */
public final class Trees {
    private Trees() {}

    /** Refuses a network that is no tree or has no queues, without solving it. */
    public static void check(Network network, Settings settings) {
        scale(network, forest(network, settings), settings);
    }

    private static Forest forest(Network network, Settings settings) {
        Forest forest = settings.find(Setting.ROOT)
                .map(root -> Forest.towards(network, network.requireNode(root, "The root")))
                .orElseGet(() -> Forest.asGiven(network));
        if (!network.has(NodeProperty.SERVICE_RATE)) {
            throw new InputException("No node has a service rate, so no packet would wait. Add a node column"
                    + " service_rate in packets per second, or give one for all with --default service_rate=1000.");
        }
        return forest;
    }

    public static Result analyze(Network network, Settings settings, Progress progress) {
        Forest forest = forest(network, settings);
        double scale = scale(network, forest, settings);
        progress.report("Solving the tree", 0);
        progress.checkCancelled();
        Stages stages = new Stages(network, forest, scale);
        Occupancies found = new Occupancies(stages, settings, progress);
        ResultDraft draft =
                new ResultDraft(network, settings.without(Setting.LOAD).with(Setting.SCALE, scale));
        progress.checkCancelled();
        new TreeTables(stages, found, draft).fill();
        progress.checkCancelled();
        new TreeRemarks(stages, found, draft).add();
        return draft.build();
    }

    private static double scale(Network network, Forest forest, Settings settings) {
        if (!settings.has(Setting.LOAD)) {
            return settings.get(Setting.SCALE);
        }
        Defaults.refuseBoth(settings, Setting.SCALE, Setting.LOAD);
        double largest = new Stages(network, forest, 1).largestDemandLoad();
        if (largest == 0) {
            throw new InputException("No packets reach a node with a service rate, so no scale gives the load."
                    + " Give some node an arrival rate, or leave out the load.");
        }
        return settings.get(Setting.LOAD) / largest;
    }
}
