package org.sojourn.internal.simulate;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.packets.Equipment;
import org.sojourn.internal.packets.Fate;
import org.sojourn.internal.packets.Observer;
import org.sojourn.internal.packets.Packet;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.model.Setting;

/**
 * Measures whatever happens while it observes, whenever the packet was born. In a steady state that favours no kind of
 * trip, and the run can stop with packets still on their way.
 */
final class Meter implements Observer {
    final Questions questions;
    final TripRows pairs;
    final TripRows bySource;
    final TripRows overall;
    /** The trips to the focus and from it, a row for each node. */
    final List<TripRows> focus;

    private final Equipment equipment;
    private final SenderTable senders;
    private final EndedTrip trip;
    private final @Nullable ElementTally[] elements;
    private final ElementTally unused;
    private final boolean[] sends;
    private boolean anySends;
    private boolean probing;
    private int batch;
    private long packets;

    Meter(Scenario scenario, Equipment equipment, Walks walks, int pairRows) {
        questions = new Questions(scenario.settings());
        unused = new ElementTally(questions);
        Questions ofFocus = new Questions(scenario.settings().without(Setting.PERCENTILES));
        this.equipment = equipment;
        senders = walks.senders();
        trip = new EndedTrip(scenario.network(), walks, questions);
        int nodes = equipment.nodeCount();
        pairs = new TripRows(pairRows, questions);
        bySource = new TripRows(nodes, questions);
        overall = new TripRows(1, questions);
        focus = List.of(new TripRows(nodes, ofFocus), new TripRows(nodes, ofFocus));
        elements = new ElementTally[equipment.queueCount()];
        sends = new boolean[nodes];
        for (int sender = 0; sender < senders.count(); sender++) {
            sends[senders.source(sender)] |= senders.rate(sender) > 0;
            anySends |= senders.rate(sender) > 0;
        }
    }

    /** From now on measures probes and nothing else, in batches of their own. */
    void turnToProbes() {
        probing = true;
        batch = 0;
    }

    void endBatch() {
        for (ElementTally tally : elements) {
            if (tally != null && !probing) {
                tally.endBatch(batch);
            }
        }
        Stream.concat(Stream.of(pairs, bySource, overall), focus.stream()).forEach(rows -> rows.endBatch(batch));
        batch++;
    }

    /** Returns how many packets entered, probes aside. */
    long packets() {
        return packets;
    }

    /** Returns what was seen at a link or node, numbered as its queue. */
    ElementTally at(int queue) {
        ElementTally tally = elements[queue];
        return tally == null ? unused : tally;
    }

    @Override
    public void born(Packet packet, double time) {
        packets += probing ? 0 : 1;
    }

    @Override
    public void visited(Packet packet, int node, double stay, boolean ends) {
        if (!probing) {
            open(equipment.nodeQueue(node)).add(0, stay, ends);
        }
    }

    @Override
    public void crossed(Packet packet, int link, double wait, double transmission, double propagation, boolean lost) {
        if (!probing) {
            ElementTally tally = open(link);
            tally.add(packet.bits(), wait + transmission, lost);
            tally.delay.add(batch, wait + transmission + propagation);
        }
    }

    @Override
    public void refused(Packet packet, int queue) {
        if (!probing) {
            open(queue).add(packet.bits(), 0, true);
        }
    }

    @Override
    public void ended(Packet packet, Fate fate) {
        int sender = packet.sender();
        boolean sent = senders.rate(sender) > 0;
        if (sent && probing) {
            return;
        }
        trip.set(packet, fate);
        if (senders.set(sender) > 0) {
            focus.get(senders.set(sender) - 1).add(senders.row(sender), batch, trip);
            return;
        }
        if (pairs.count() > 0) {
            pairs.add(senders.row(sender), batch, trip);
        }
        // A probe stands for a node, or for the network, only where nothing is sent.
        if (sent || !sends[senders.source(sender)]) {
            bySource.add(senders.source(sender), batch, trip);
        }
        if (sent || !anySends) {
            overall.add(0, batch, trip);
        }
    }

    private ElementTally open(int queue) {
        ElementTally tally = elements[queue];
        if (tally == null) {
            tally = new ElementTally(questions);
            elements[queue] = tally;
        }
        return tally;
    }
}
