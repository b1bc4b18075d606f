package org.sojourn.internal.simulate;

import java.util.Arrays;
import org.sojourn.internal.packets.Fate;
import org.sojourn.internal.packets.Packet;
import org.sojourn.internal.packets.Walks;
import org.sojourn.model.Network;

/** What became of one packet. One instance is refilled for packet after packet. */
final class EndedTrip {
    final double[] sums;
    boolean delivered;
    /** Whether the figures of delivered packets describe it: with no revisit, only if it repeated no node. */
    boolean counted;

    boolean startedInTrap;
    boolean metOverload;
    double delay;
    int hops;

    private final Network network;
    private final Walks walks;
    private final Questions questions;
    private final double[][] ofNodes;
    private final double[][] ofLinks;
    private final long[] lastVisitor;
    private long serial;

    EndedTrip(Network network, Walks walks, Questions questions) {
        this.network = network;
        this.walks = walks;
        this.questions = questions;
        sums = new double[questions.sums.size()];
        ofNodes = questions.sums.stream()
                .map(name -> network.nodeColumn(name).orElseGet(() -> new double[network.nodeCount()]))
                .toArray(double[][]::new);
        ofLinks = questions.sums.stream()
                .map(name -> network.linkColumn(name).orElseGet(() -> new double[network.linkCount()]))
                .toArray(double[][]::new);
        lastVisitor = new long[questions.noRevisit ? network.nodeCount() : 0];
    }

    void set(Packet packet, Fate fate) {
        delivered = fate == Fate.DELIVERED;
        startedInTrap = fate == Fate.TRAPPED && packet.hops() == 0;
        metOverload = packet.metOverload();
        delay = packet.delay();
        hops = packet.hops();
        counted = delivered;
        if (delivered && (questions.noRevisit || sums.length > 0)) {
            serial++;
            Arrays.fill(sums, 0);
            visit(walks.senders().source(packet.sender()));
            counted = walks.replay(packet.sender(), packet.key(), this::cross);
        }
    }

    private boolean cross(int link) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += ofLinks[i][link];
        }
        return visit(network.target(link));
    }

    private boolean visit(int node) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += ofNodes[i][node];
        }
        if (!questions.noRevisit) {
            return true;
        }
        boolean first = lastVisitor[node] != serial;
        lastVisitor[node] = serial;
        return first;
    }
}
