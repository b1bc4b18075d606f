package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.work.Words;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.model.Sources;

/** Says what a tree's figures assume, and what needs attention. */
final class TreeRemarks {
    private final Stages stages;
    private final Occupancies found;
    private final ResultDraft draft;
    private final Network network;
    private final Settings settings;

    TreeRemarks(Stages stages, Occupancies found, ResultDraft draft) {
        this.stages = stages;
        this.found = found;
        this.draft = draft;
        this.network = draft.network();
        this.settings = draft.settings();
    }

    void add() {
        addNotes(draft.notes());
        addWarnings(draft.warnings());
        addApproximations(draft.approximations());
    }

    private void addNotes(List<String> notes) {
        notes.addAll(network.notes());
        notes.add("Each service takes exactly 1 / service_rate, and buffers are unlimited. Sources are independent and "
                + describe(settings.get(Setting.SOURCES)) + ".");
        if (!network.has(NodeProperty.ARRIVAL)) {
            notes.add("No node has an arrival rate, so each sends 1 packet/s before scaling.");
        }
        settings.find(Setting.ROOT)
                .ifPresent(root ->
                        notes.add("Routing: the tree of least total service time to " + Words.quote(root) + "."));
        int[] passing = IntStream.of(stages.forest.order)
                .filter(node -> stages.service[node] == 0)
                .sorted()
                .toArray();
        if (passing.length > 0) {
            notes.add("Nodes without a service rate pass packets on at once: " + names(passing) + ".");
        }
        if (network.has(NodeProperty.BURST)) {
            notes.add("occupancy_max holds for any sources that keep to their rate and burst, and is empty where one"
                    + " upstream has no burst. The other columns do not use the bursts.");
        }
        if (network.has(NodeProperty.DELAY)
                || Stream.of(LinkProperty.DELAY, LinkProperty.CAPACITY, LinkProperty.LOSS, LinkProperty.BUFFER)
                        .anyMatch(network::has)) {
            notes.add("Delays, and the links' capacities, buffers and losses, play no part in a tree.");
        }
    }

    private static String describe(Sources sources) {
        switch (sources.kind()) {
            case PERIODIC:
                return "periodic, averaged over random phases";
            case ON_OFF:
                return "on-off: Poisson during exponential bursts of " + Words.number(sources.on())
                        + " ms, between exponential silences of " + Words.number(sources.off()) + " ms";
            default:
                return "Poisson";
        }
    }

    private void addWarnings(List<String> warnings) {
        warnings.addAll(network.warnings());
        int[] overloaded = IntStream.of(stages.forest.order)
                .filter(stages::isOverloaded)
                .sorted()
                .toArray();
        if (overloaded.length > 0) {
            warnings.add("Overloaded, so without a steady state: "
                    + Words.some(
                            overloaded, node -> network.describeNode(node) + " at " + Words.percent(stages.load(node)))
                    + ". All traffic would fit if scaled by less than " + Words.atMost(1 / stages.largestDemandLoad())
                    + ".");
        }
        boolean[] reached = new boolean[stages.nodes];
        Arrays.stream(stages.forest.order).forEach(node -> reached[node] = true);
        int[] cutOff =
                IntStream.range(0, stages.nodes).filter(node -> !reached[node]).toArray();
        if (cutOff.length > 0) {
            warnings.add("No way leads to the root from " + names(cutOff) + ". Their packets are left out.");
        }
        int[] several = IntStream.range(0, stages.nodes)
                .filter(node -> network.value(NodeProperty.SERVERS, node) > 1)
                .toArray();
        if (several.length > 0) {
            warnings.add("A tree's nodes have one server each, so the further servers of " + names(several)
                    + " are not used.");
        }
        int[] tooShort = found.simulation.tooShort();
        if (tooShort.length > 0) {
            warnings.add("The simulation is too short for the slow queues at or before " + names(tooShort)
                    + ", so simulated figures there may be too low and their intervals too narrow. Raise --packets.");
        }
    }

    private void addApproximations(List<String> approximations) {
        if (stages.forest.order.length > 1) {
            approximations.add("A node's latency sums the mean stays of all packets at each node on its way; those of"
                    + " one source may differ. The latency of the whole tree is not affected.");
        }
        if (found.simulated() > 0) {
            approximations.add("Figures that the theorems do not give were simulated at "
                    + Words.count(found.simulated(), "node")
                    + ", with seed " + settings.get(Setting.SEED) + "; see the method column. Columns ending in _ci are"
                    + " half the width of a 95 % interval, and 0 for exact figures.");
        }
        int left = found.unsimulated().length;
        if (left > 0) {
            approximations.add("At " + Words.count(left, "node") + " only bounds and exact figures are given, because "
                    + (found.simulation.fits()
                            ? "too many ever faster stages lie before them to simulate."
                            : "these packets are enough for the busiest nodes alone. --packets "
                                    + found.simulation.packetsNeeded() + " would simulate the rest."));
        }
    }

    private String names(int[] nodes) {
        return Words.some(nodes, network::describeNode);
    }
}
