package org.sojourn.internal.demand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.Demand;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.PacketSize;

/** Demands that are held one by one. */
public final class ListedDemands implements DemandSet {
    private final List<Senders> groups;
    private final long pairs;
    private final boolean hasPriorities;

    public ListedDemands(List<? extends Senders> groups, long pairs, boolean hasPriorities) {
        this.groups = List.copyOf(groups);
        this.pairs = pairs;
        this.hasPriorities = hasPriorities;
    }

    /** Resolves names and adds up repeated pairs of one priority. Rows follow the order of first mention. */
    public static ListedDemands of(Network network, List<Demand> demands, PacketSize size) {
        if (demands.isEmpty()) {
            throw new InputException("The list of demands is empty. Add a demand, or choose uniform demands.");
        }
        Map<List<Number>, Map<Integer, Integer>> rowsBySource = new LinkedHashMap<>();
        double[] rates = new double[demands.size()];
        int rows = 0;
        for (int i = 0; i < demands.size(); i++) {
            List<Number> key = key(network, demands.get(i), "Demand " + (i + 1));
            Integer known = rowsBySource
                    .computeIfAbsent(key.subList(1, 3), group -> new LinkedHashMap<>())
                    .putIfAbsent(key.get(0).intValue(), rows);
            rates[known == null ? rows++ : known] += demands.get(i).packetsPerSecond(size);
        }
        List<SenderList> groups = new ArrayList<>();
        rowsBySource.forEach((group, rowOf) -> {
            SenderList senders =
                    new SenderList(group.get(0).intValue(), group.get(1).doubleValue());
            rowOf.forEach((source, row) -> senders.add(source, rates[row], row));
            groups.add(senders);
        });
        boolean hasPriorities =
                demands.stream().anyMatch(demand -> demand.priority().isPresent());
        return new ListedDemands(groups, rows, hasPriorities);
    }

    /** Returns the source, target and priority by which demands share a row. */
    public static List<Number> key(Network network, Demand demand, String place) {
        // Adding 0 turns -0 into 0.
        return List.of(
                network.requireNode(demand.source(), place),
                network.requireNode(demand.target(), place),
                demand.priority().orElse(Senders.USUAL_PRIORITY) + 0.0);
    }

    /** Every node sends at its own rate to one destination, or to none. Rows are the nodes. */
    public static ListedDemands fromEveryNode(int destination, double[] rates) {
        Senders senders = new EveryNode(destination, rates);
        return new ListedDemands(List.of(senders), destination == Senders.NO_DESTINATION ? 0 : rates.length, false);
    }

    /** One node probes every node. Rows are the nodes. */
    public static ListedDemands probesFrom(int source, int nodes) {
        List<Senders> groups = new ArrayList<>();
        for (int target = 0; target < nodes; target++) {
            groups.add(new SenderList(target, Senders.USUAL_PRIORITY).add(source, 0, target));
        }
        return new ListedDemands(groups, nodes, false);
    }

    @Override
    public int groups() {
        return groups.size();
    }

    @Override
    public Senders group(int index) {
        return groups.get(index);
    }

    @Override
    public long pairs() {
        return pairs;
    }

    @Override
    public boolean isAllPairs() {
        return false;
    }

    @Override
    public boolean isSampled() {
        return false;
    }

    @Override
    public boolean hasPriorities() {
        return hasPriorities;
    }
}
