package org.sojourn.internal.chain;

import java.util.Arrays;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.solve.StrongComponents;
import org.sojourn.internal.solve.WalkMatrix;
import org.sojourn.internal.work.Doubles;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/**
 * The moves of the packets of one group of senders. A packet in a state is at that state's node. After its stay there
 * it is delivered, dropped, or takes an arc over a link into another state; those shares add up to 1. Losses are not
 * part of a chain: see {@link Survival}.
 *
 * <p>A chain is filled state by state, each followed by its arcs. Routers reuse one chain to spare the heap.
 */
public final class Chain {
    /** The values of so many arcs stay in the cache. */
    public static final int BATCH = 2048;

    private int[] node;
    private double[] deliver;
    private double[] drop;
    private int[] firstArc;
    private int[] tail;
    private int[] head;
    private int[] link;
    private double[] share;
    private final IntList entries = new IntList();
    private int states;
    private int arcs;
    private boolean acyclic = true;
    private boolean repeatsNodes;
    private boolean drops;
    private boolean deliversOnTheWay;

    public Chain(int expectedStates, int expectedArcs) {
        node = new int[expectedStates];
        deliver = new double[expectedStates];
        drop = new double[expectedStates];
        firstArc = new int[expectedStates + 1];
        tail = new int[expectedArcs];
        head = new int[expectedArcs];
        link = new int[expectedArcs];
        share = new double[expectedArcs];
    }

    public void clear() {
        states = 0;
        arcs = 0;
        acyclic = true;
        repeatsNodes = false;
        drops = false;
        deliversOnTheWay = false;
        entries.clear();
    }

    /** Adds a state and returns its number. */
    public int addState(int atNode, double delivered, double dropped) {
        if (states == node.length) {
            resizeStates(2 * states + 4);
        }
        node[states] = atNode;
        deliver[states] = delivered;
        drop[states] = dropped;
        drops |= dropped > 0;
        firstArc[states + 1] = arcs;
        return states++;
    }

    /** Adds an arc, of a share above 0, to the latest state. */
    public void addArc(int toState, int overLink, double ofPackets) {
        if (arcs == head.length) {
            resizeArcs(2 * arcs + 4);
        }
        tail[arcs] = states - 1;
        head[arcs] = toState;
        deliversOnTheWay |= deliver[states - 1] > 0;
        link[arcs] = overLink;
        share[arcs] = ofPackets;
        firstArc[states] = ++arcs;
        acyclic &= toState < states - 1;
    }

    /**
     * Makes this a chain in which state 0 delivers and every other splits evenly over its arcs. These come in any
     * order, and each must lead to a lower state.
     */
    public void splitEvenly(int[] nodes, int stateCount, int[] tails, int[] heads, int[] links, int arcCount) {
        clear();
        if (node.length < stateCount) {
            resizeStates(stateCount);
        }
        if (head.length < arcCount) {
            resizeArcs(arcCount + arcCount / 4);
        }
        states = stateCount;
        arcs = arcCount;
        System.arraycopy(nodes, 0, node, 0, states);
        Arrays.fill(deliver, 0, states, 0);
        Arrays.fill(drop, 0, states, 0);
        Arrays.fill(firstArc, 0, states + 1, 0);
        deliver[0] = 1;
        for (int arc = 0; arc < arcCount; arc++) {
            firstArc[tails[arc]]++;
        }
        int end = 0;
        for (int state = 0; state <= stateCount; state++) {
            end += firstArc[state];
            firstArc[state] = end;
        }
        for (int arc = arcCount - 1; arc >= 0; arc--) {
            int at = --firstArc[tails[arc]];
            tail[at] = tails[arc];
            head[at] = heads[arc];
            link[at] = links[arc];
        }
        for (int arc = 0; arc < arcCount; arc++) {
            share[arc] = 1.0 / (firstArc[tail[arc] + 1] - firstArc[tail[arc]]);
        }
    }

    /** Starts each sender in the state of its source, or where that is -1 in a new one that drops everything. */
    public void addEntries(Senders senders, int[] stateOfNode) {
        for (int sender = 0; sender < senders.count(); sender++) {
            int source = senders.source(sender);
            addEntry(stateOfNode[source] >= 0 ? stateOfNode[source] : addState(source, 0, 1));
        }
    }

    /** Starts each sender in the state that has the number of its source. */
    public void addEntriesAtNodes(Senders senders) {
        entries.reserve(senders.count());
        for (int sender = 0; sender < senders.count(); sender++) {
            addEntry(senders.source(sender));
        }
    }

    /** Names the state in which the next sender's packets start. */
    public void addEntry(int state) {
        entries.add(state);
    }

    /** Records that a packet can come back to a node in another state, as on an explicit path with a loop. */
    public void markRepeatsNodes() {
        repeatsNodes = true;
    }

    public int states() {
        return states;
    }

    public int arcs() {
        return arcs;
    }

    public int entries() {
        return entries.size();
    }

    public int entry(int sender) {
        return entries.get(sender);
    }

    /** Returns whether every arc leads to a lower state, so that one sweep solves the chain. */
    public boolean isAcyclic() {
        return acyclic;
    }

    /** Returns whether a state that delivers also has an arc. */
    public boolean deliversOnTheWay() {
        return deliversOnTheWay;
    }

    boolean hasDrops() {
        return drops;
    }

    public boolean repeatsNodes() {
        return repeatsNodes;
    }

    public int node(int state) {
        return node[state];
    }

    public double deliver(int state) {
        return deliver[state];
    }

    /** Returns the share that leaves undelivered: by an exit short of the destination, or for want of a route. */
    public double drop(int state) {
        return drop[state];
    }

    public int firstArc(int state) {
        return firstArc[state];
    }

    public int endArc(int state) {
        return firstArc[state + 1];
    }

    public int tail(int arc) {
        return tail[arc];
    }

    public int head(int arc) {
        return head[arc];
    }

    public int link(int arc) {
        return link[arc];
    }

    public double share(int arc) {
        return share[arc];
    }

    /** Returns each state's strongly connected component. */
    public int[] components(Progress progress) {
        return StrongComponents.of(matrix(share, drop), progress);
    }

    public Chain copy() {
        Chain copy = new Chain(0, 0);
        copy.node = Arrays.copyOf(node, states);
        copy.deliver = Arrays.copyOf(deliver, states);
        copy.drop = Arrays.copyOf(drop, states);
        copy.firstArc = Arrays.copyOf(firstArc, states + 1);
        copy.tail = Arrays.copyOf(tail, arcs);
        copy.head = Arrays.copyOf(head, arcs);
        copy.link = Arrays.copyOf(link, arcs);
        copy.share = Arrays.copyOf(share, arcs);
        copy.states = states;
        copy.arcs = arcs;
        copy.acyclic = acyclic;
        copy.drops = drops;
        copy.deliversOnTheWay = deliversOnTheWay;
        copy.entries.reserve(entries());
        for (int sender = 0; sender < entries(); sender++) {
            copy.addEntry(entry(sender));
        }
        copy.repeatsNodes = repeatsNodes;
        return copy;
    }

    /** Returns about how much memory a {@link #copy()} takes. */
    public long bytes() {
        return 24L * states + 20L * arcs + 4L * entries() + 256;
    }

    /** Returns the array behind {@link #share}, for reading only. */
    public double[] shares() {
        return share;
    }

    /** Returns the array behind {@link #link}, for reading only. */
    public int[] links() {
        return link;
    }

    /** Returns the array behind {@link #tail}, for reading only. */
    public int[] tails() {
        return tail;
    }

    /** Returns the array behind {@link #head}, for reading only. */
    public int[] heads() {
        return head;
    }

    /** Adds to the sums at the tails of a batch of arcs. The chances and amounts start with the batch's first arc. */
    public void addToTails(int from, int count, double[] chance, double[] amount, double[] sums) {
        for (int i = 0; i < count; i++) {
            sums[tail[from + i]] += chance[i] * amount[i];
        }
    }

    /** Writes for each state the share that is delivered or dropped. */
    void sumEnds(double[] shares) {
        Doubles.combine(deliver, 1, drop, shares);
    }

    WalkMatrix matrix(double[] probability, double[] leak) {
        return new WalkMatrix(states, firstArc, head, probability, leak);
    }

    private void resizeStates(int capacity) {
        node = Arrays.copyOf(node, capacity);
        deliver = Arrays.copyOf(deliver, capacity);
        drop = Arrays.copyOf(drop, capacity);
        firstArc = Arrays.copyOf(firstArc, capacity + 1);
    }

    private void resizeArcs(int capacity) {
        tail = Arrays.copyOf(tail, capacity);
        head = Arrays.copyOf(head, capacity);
        link = Arrays.copyOf(link, capacity);
        share = Arrays.copyOf(share, capacity);
    }
}
