package org.sojourn.internal.packets;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.internal.sample.WeightedChoice;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Progress;

/**
 * One run of a network from empty. All senders form one Poisson stream. A packet needs an event only on reaching a
 * queue: it passes everything else at once, ahead of the clock.
 */
public final class PacketRun {
    private static final int STEPS_BETWEEN_CHECKS = 1 << 18;
    /** Drops can make trips far shorter than their routes, and a calendar made for those would be all but empty. */
    private static final double MOST_EVENTS_PER_BIRTH = 64;

    private final Equipment equipment;
    private final Walks walks;
    private final SenderTable senders;
    private final Queues queues;
    private final Progress progress;
    private final RandomStream random;
    private final WeightedChoice nextSender;
    private final DelayDraws nodeDelays;
    private final DelayDraws linkDelays;
    private final Agenda agenda;
    private final int[] drawn = new int[256];

    private Observer observer = Observer.NONE;
    private IntPredicate weightless = sender -> false;
    private int drawnLeft;
    private double now;
    private double nextBirth;
    private boolean awaitBirths;
    private long awaited;
    private long steps;

    /** Takes each sender's packets per millisecond, of which some must be positive. */
    public PacketRun(Queues queues, Wires wires, Walks walks, double[] rates, RandomStream random, Progress progress) {
        this.equipment = queues.equipment();
        this.walks = walks;
        this.senders = walks.senders();
        this.queues = queues;
        this.progress = progress;
        this.random = random;
        nextSender = new WeightedChoice(rates);
        Topology topology = equipment.topology;
        nodeDelays = new DelayDraws(topology.nodes(), topology::nodeDelay, topology::nodeDelaySd, wires, random);
        linkDelays = new DelayDraws(topology.links(), topology.linkDelay()::get, topology::linkDelaySd, wires, random);
        agenda = new Agenda(Math.max(1, Math.min(MOST_EVENTS_PER_BIRTH, wires.queuesPerTrip)) * nextSender.total());
    }

    public void observe(Observer next) {
        observer = next;
    }

    /** Names the senders whose packets wait like any others, but delay none. */
    public void makeWeightless(IntPredicate ofSender) {
        weightless = ofSender;
    }

    /** Says whether packets born from now on count as {@link #awaited()}. */
    public void awaitBirths(boolean await) {
        awaitBirths = await;
    }

    /** Returns how many awaited packets are still on their way, those in an overloaded queue aside. */
    public long awaited() {
        return awaited;
    }

    public int packetsOnTheirWay() {
        return agenda.packetsOnTheirWay();
    }

    /** Returns the number of nodes that packets have passed so far: the work done. */
    public long steps() {
        return steps;
    }

    /** Runs until this many more packets have been born. */
    public void run(long births) {
        double gap = 1 / nextSender.total();
        for (long born = 0; born < births; born++) {
            nextBirth += random.exponential(gap);
            handleEventsUntil(nextBirth);
            now = nextBirth;
            send(drawSender());
        }
    }

    /** Draws many at a time, so that their reads from memory overlap. */
    private int drawSender() {
        if (drawnLeft == 0) {
            Arrays.setAll(drawn, i -> nextSender.pick(random.nextDouble()));
            drawnLeft = drawn.length;
        }
        return drawn[--drawnLeft];
    }

    private void handleEventsUntil(double end) {
        while (agenda.hasEventBy(end)) {
            now = agenda.nextTime();
            int event = agenda.take();
            if (event >= 0) {
                advance(agenda.packet(event), now);
            } else {
                queues.priorityLink(~event).finish();
                sendMostUrgent(~event);
            }
        }
    }

    private void send(int sender) {
        Packet packet = agenda.newPacket();
        packet.sender = sender;
        packet.key = random.nextLong();
        packet.bits = equipment.drawBits(random);
        packet.weightless = weightless.test(sender);
        packet.awaited = awaitBirths;
        packet.metOverload = false;
        packet.state = senders.state(sender);
        packet.arc = Packet.NONE;
        packet.hops = 0;
        packet.delay = 0;
        awaited += awaitBirths ? 1 : 0;
        observer.born(packet, now);
        advance(packet, now);
    }

    /** Moves a packet on until it ends or has to wait for the clock. Each step returns NaN when it does. */
    private void advance(Packet packet, double from) {
        double time = from;
        while (!Double.isNaN(time)) {
            time = packet.arc == Packet.NONE ? passNode(packet, time) : enterLink(packet, time);
        }
    }

    private double passNode(Packet packet, double time) {
        int node = walks.node(packet.state);
        Servers servers = queues.servers[node];
        double stay = 0;
        if (servers != null) {
            if (time > now) {
                return postpone(packet, time);
            }
            noteOverload(packet, queues.arriveAtLimited(equipment.nodeQueue(node)));
            double wait = servers.waitAt(now);
            if (wait == FifoLink.REFUSED) {
                return refuse(packet, equipment.nodeQueue(node));
            }
            double service = random.exponential(equipment.nodeService[node]);
            if (!packet.weightless) {
                servers.accept(now, wait, service);
            }
            stay = wait + service;
        }
        if (++steps % STEPS_BETWEEN_CHECKS == 0) {
            progress.checkCancelled();
        }
        double delay = nodeDelays.draw(node);
        packet.delay += stay + delay;
        packet.arc = walks.choose(packet.state, packet.key, packet.hops);
        boolean ends = walks.link(packet.arc) < 0;
        observer.visited(packet, node, stay, ends);
        return ends ? end(packet, walks.fate(packet.arc)) : time + stay + nodeDelays.onClock(node, delay);
    }

    private double enterLink(Packet packet, double time) {
        int link = walks.link(packet.arc);
        if (equipment.timePerBit[link] == 0) {
            return cross(packet, link, time, 0);
        }
        if (time > now) {
            return postpone(packet, time);
        }
        if (equipment.redrawsLengths) {
            packet.bits = equipment.drawBits(random);
        }
        noteOverload(packet, queues.arriveAtLimited(link));
        FifoLink fifo = queues.fifoLinks[link];
        if (fifo == null) {
            return joinByPriority(packet, link);
        }
        double wait = fifo.waitAt(now);
        if (wait == FifoLink.REFUSED) {
            return refuse(packet, link);
        }
        if (!packet.weightless) {
            fifo.accept(now, wait, packet.bits * equipment.timePerBit[link]);
        }
        return cross(packet, link, now, wait);
    }

    private double joinByPriority(Packet packet, int link) {
        packet.due = now;
        if (!queues.priorityLink(link).admit(packet, senders.priority(packet.sender))) {
            return refuse(packet, link);
        }
        sendMostUrgent(link);
        return Double.NaN;
    }

    private void sendMostUrgent(int link) {
        PriorityLink queue = queues.priorityLink(link);
        while (queue.canStart()) {
            Packet packet = queue.start(now);
            if (!packet.weightless) {
                agenda.scheduleFinish(link, now + packet.bits * equipment.timePerBit[link]);
            }
            advance(packet, cross(packet, link, packet.due, now - packet.due));
        }
    }

    private double cross(Packet packet, int link, double arrival, double wait) {
        double transmission = packet.bits * equipment.timePerBit[link];
        double propagation = linkDelays.draw(link);
        packet.delay += wait + transmission + propagation;
        boolean lost = walks.isLost(link, packet.key, packet.hops);
        observer.crossed(packet, link, wait, transmission, propagation, lost);
        if (lost) {
            return end(packet, Fate.LOST);
        }
        packet.hops++;
        packet.state = walks.next(packet.arc);
        packet.arc = Packet.NONE;
        return arrival + wait + transmission + linkDelays.onClock(link, propagation);
    }

    private void noteOverload(Packet packet, boolean overloaded) {
        if (overloaded) {
            packet.metOverload = true;
            stopAwaiting(packet);
        }
    }

    private void stopAwaiting(Packet packet) {
        awaited -= packet.awaited ? 1 : 0;
        packet.awaited = false;
    }

    private double postpone(Packet packet, double time) {
        agenda.schedule(packet, time);
        return Double.NaN;
    }

    private double refuse(Packet packet, int queue) {
        queues.noteFull(queue);
        observer.refused(packet, queue);
        return end(packet, Fate.REFUSED);
    }

    private double end(Packet packet, Fate fate) {
        observer.ended(packet, fate);
        stopAwaiting(packet);
        agenda.release(packet);
        return Double.NaN;
    }
}
