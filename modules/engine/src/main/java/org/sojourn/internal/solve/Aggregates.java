package org.sojourn.internal.solve;

import java.util.Arrays;

/**
 * Groups a block's states into shallow trees of likely steps. A walk from any member soon reaches the tree's root, so
 * slowly varying sums are nearly equal within a group, and two regions that rarely exchange walks are never joined.
 */
final class Aggregates {
    /** A step is likely if it has this share of the chance of its state's likeliest. */
    private static final double LIKELY = 0.35;

    private static final int FREE = -1;

    final int[] of;
    int count;

    private final Block block;
    private final Incoming incoming;
    private final double[] likely;

    Aggregates(Block block, Incoming incoming) {
        this.block = block;
        this.incoming = incoming;
        of = new int[block.size];
        Arrays.fill(of, FREE);
        likely = new double[block.size];
        for (int state = 0; state < block.size; state++) {
            for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                likely[state] = Math.max(likely[state], LIKELY * block.probability[arc]);
            }
        }
        // States with several followers choose first, so that groups are not mere pairs.
        for (int followers = 3; followers > 0; followers /= 2) {
            for (int state = 0; state < block.size; state++) {
                if (of[state] == FREE && freeFollowers(state) >= followers) {
                    makeRoot(state);
                }
            }
        }
        int[] rooted = of.clone();
        for (int state = 0; state < block.size; state++) {
            if (of[state] == FREE) {
                of[state] = likeliestGroup(state, rooted);
            }
        }
    }

    /** The walk between the groups, when each state is visited as often as its weight says. */
    Block coarsen(double[] weight) {
        Groups groups = new Groups(of, of.length, count);
        int[] firstArc = new int[count + 1];
        int[] head = new int[block.arcs()];
        double[] rate = new double[head.length];
        double[] leak = new double[count];
        int[] arcTo = new int[count];
        Arrays.fill(arcTo, -1);
        int arcs = 0;
        for (int group = 0; group < count; group++) {
            for (int at = groups.first[group]; at < groups.first[group + 1]; at++) {
                int state = groups.member[at];
                leak[group] += weight[state] * block.leak[state];
                for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
                    int other = of[block.head[arc]];
                    if (other == group) {
                        continue;
                    }
                    if (arcTo[other] < firstArc[group]) {
                        arcTo[other] = arcs;
                        head[arcs++] = other;
                    }
                    rate[arcTo[other]] += weight[state] * block.probability[arc];
                }
            }
            firstArc[group + 1] = arcs;
        }
        return new Block(firstArc, Arrays.copyOf(head, arcs), Arrays.copyOf(rate, arcs), leak);
    }

    private boolean follows(int arc) {
        int tail = incoming.tail[arc];
        return of[tail] == FREE && incoming.probability[arc] >= likely[tail];
    }

    private int freeFollowers(int state) {
        int followers = 0;
        for (int arc = incoming.first[state]; arc < incoming.first[state + 1]; arc++) {
            followers += follows(arc) ? 1 : 0;
        }
        return followers;
    }

    private void makeRoot(int state) {
        of[state] = count;
        for (int arc = incoming.first[state]; arc < incoming.first[state + 1]; arc++) {
            if (follows(arc)) {
                of[incoming.tail[arc]] = count;
            }
        }
        count++;
    }

    private int likeliestGroup(int state, int[] rooted) {
        int group = FREE;
        double best = likely[state];
        for (int arc = block.firstArc[state]; arc < block.firstArc[state + 1]; arc++) {
            if (block.probability[arc] >= best && rooted[block.head[arc]] != FREE) {
                best = block.probability[arc];
                group = rooted[block.head[arc]];
            }
        }
        return group == FREE ? count++ : group;
    }
}
