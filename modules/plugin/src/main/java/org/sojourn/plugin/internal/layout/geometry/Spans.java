package org.sojourn.plugin.internal.layout.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.DoubleList;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;

/** The edges of a drawing, without direction, each with the length that it should have. */
public final class Spans {
    /** The shortest span, as a part of the median one. Ends that coincide could not be told apart. */
    private static final double SHORTEST = 0.02;

    /** A span with no finite length, as a multiple of the longest other. */
    private static final double UNKNOWN = 1.5;

    private final int nodes;
    private final IntList ends = new IntList();
    private final DoubleList lengths = new DoubleList();

    public Spans(int nodes) {
        this.nodes = nodes;
    }

    /** Adds a span. Its length may be 0, or NaN where it is unbounded. Loops are ignored. */
    public void add(int one, int other, double length) {
        if (one != other) {
            ends.add(one);
            ends.add(other);
            lengths.add(length);
        }
    }

    /** Returns the connected parts, largest first, with lengths in multiples of the median length. */
    List<Part> parts() {
        double[] usable = usableLengths();
        Adjacency endsAt = new Adjacency(nodes, ends.size(), ends::get);
        int[] local = new int[nodes];
        Arrays.fill(local, -1);
        List<Part> parts = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            if (local[node] < 0) {
                parts.add(partAround(node, endsAt, local, usable));
            }
        }
        parts.sort(Comparator.comparingInt(part -> -part.size()));
        return parts;
    }

    private Part partAround(int start, Adjacency endsAt, int[] local, double[] usable) {
        NetworkBuilder builder = Network.builder();
        IntList members = new IntList();
        DoubleList linkLengths = new DoubleList();
        local[start] = builder.node("0").number();
        members.add(start);
        for (int head = 0; head < members.size(); head++) {
            int node = members.get(head);
            for (int i = endsAt.first(node); i < endsAt.end(node); i++) {
                int end = endsAt.link(i);
                int other = ends.get(end ^ 1);
                if (local[other] < 0) {
                    local[other] =
                            builder.node(Integer.toString(members.size())).number();
                    members.add(other);
                }
                builder.edge(head, local[other], true);
                linkLengths.add(usable[end / 2]);
            }
        }
        return new Part(members.toArray(), new Topology(builder.build(), false), linkLengths.toArray());
    }

    private double[] usableLengths() {
        double[] given = lengths.toArray();
        double[] known = Arrays.stream(given)
                .filter(length -> length > 0 && Double.isFinite(length))
                .sorted()
                .toArray();
        double median = known.length == 0 ? 1 : known[known.length / 2];
        double longest = known.length == 0 ? 1 : known[known.length - 1];
        return Arrays.stream(given)
                .map(length -> Math.max(SHORTEST, (Double.isFinite(length) ? length : UNKNOWN * longest) / median))
                .toArray();
    }
}
