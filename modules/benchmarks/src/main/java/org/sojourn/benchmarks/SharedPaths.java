package org.sojourn.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** Seeded networks whose traffic stays together over many hops. Their links send 1000 bytes in about 1 ms. */
final class SharedPaths {
    static final PacketSize EXPONENTIAL = PacketSize.exponential(1000);
    static final PacketSize FIXED = PacketSize.fixed(1000);
    static final PacketSize TWO_SIZES = PacketSize.mix(new double[] {300, 1700}, new double[] {1, 1});

    private static final double CAPACITY = 8e6;
    private static final int DEMANDS_PER_NODE = 8;

    private SharedPaths() {}

    /** Returns networks of several shapes, sizes and packet laws, by name, each with its busiest link at 0.8. */
    static Map<String, Problem> assorted() {
        Map<String, Problem> all = new LinkedHashMap<>();
        all.put("sparse, 60 nodes, exponential", sparse(60, EXPONENTIAL, 0, false));
        all.put("sparse, 60 nodes, fixed", sparse(60, FIXED, 0, false));
        all.put("sparse, 60 nodes, imix", sparse(60, PacketSize.imix(), 0, false));
        all.put("sparse, 200 nodes, two sizes", sparse(200, TWO_SIZES, 0, false));
        all.put("sparse, 60 nodes, imix, long wires", sparse(60, PacketSize.imix(), 200, false));
        all.put("sparse, 40 nodes, exponential, two priorities", sparse(40, EXPONENTIAL, 0, true));
        Problem kept = sparse(40, TWO_SIZES, 0, false);
        all.put(
                "sparse, 40 nodes, two sizes, redrawn",
                new Problem(kept.network(), kept.settings().with(Setting.LENGTHS, Lengths.REDRAWN)));
        all.put("ring, 24 nodes, exponential", new Problem(ring(24).build(), settings(EXPONENTIAL, Demands.uniform())));
        all.put(
                "grid, 25 nodes, exponential, ECMP",
                new Problem(grid(5), settings(EXPONENTIAL, Demands.uniform()).with(Setting.ROUTING, Routing.ECMP)));
        all.put("tree, 40 nodes, fixed", tree(40));
        return all;
    }

    static Problem tandem(int hops, double load, PacketSize size) {
        NetworkBuilder builder = Network.builder();
        for (int hop = 0; hop < hops; hop++) {
            builder.directed("" + hop, "" + (hop + 1)).set(LinkProperty.CAPACITY, CAPACITY);
        }
        Demands endToEnd = Demands.of(List.of(Demand.packets("0", "" + hops, 1)));
        return new Problem(builder.build(), settings(size, endToEnd).with(Setting.LOAD, load));
    }

    /** A ring with a chord for every eight nodes, a quarter of its links twice as fast, and random demands. */
    private static Problem sparse(int nodes, PacketSize size, double longestDelay, boolean priorities) {
        SplittableRandom random = new SplittableRandom(nodes);
        NetworkBuilder builder = Network.builder();
        for (int edge = 0; edge < nodes + nodes / 8; edge++) {
            int from = edge < nodes ? edge : random.nextInt(nodes);
            int to = (from + (edge < nodes ? 1 : 2 + random.nextInt(nodes - 3))) % nodes;
            builder.undirected("" + from, "" + to)
                    .set(LinkProperty.CAPACITY, random.nextInt(4) == 0 ? 2 * CAPACITY : CAPACITY)
                    .set(LinkProperty.DELAY, longestDelay * random.nextDouble());
        }
        List<Demand> demands = new ArrayList<>();
        for (int i = 0; i < DEMANDS_PER_NODE * nodes; i++) {
            int from = random.nextInt(nodes);
            Demand demand = Demand.packets(
                    "" + from, "" + (from + 1 + random.nextInt(nodes - 1)) % nodes, 0.2 + random.nextDouble());
            demands.add(priorities ? demand.withPriority(random.nextBoolean() ? 1 : 4) : demand);
        }
        return new Problem(builder.build(), settings(size, Demands.of(demands)));
    }

    private static NetworkBuilder ring(int nodes) {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            builder.undirected("" + node, "" + (node + 1) % nodes).set(LinkProperty.CAPACITY, CAPACITY);
        }
        return builder;
    }

    private static Network grid(int side) {
        NetworkBuilder builder = Network.builder();
        for (int line = 0; line < side; line++) {
            for (int step = 1; step < side; step++) {
                builder.undirected(line + "." + (step - 1), line + "." + step).set(LinkProperty.CAPACITY, CAPACITY);
                builder.undirected((step - 1) + "." + line, step + "." + line).set(LinkProperty.CAPACITY, CAPACITY);
            }
        }
        return builder.build();
    }

    private static Problem tree(int nodes) {
        SplittableRandom random = new SplittableRandom(nodes);
        NetworkBuilder builder = Network.builder();
        List<Demand> demands = new ArrayList<>();
        for (int node = 1; node < nodes; node++) {
            builder.directed("" + node, "" + Math.max(0, node - 1 - random.nextInt(6)))
                    .set(LinkProperty.CAPACITY, CAPACITY);
            demands.add(Demand.packets("" + node, "0", 1));
        }
        return new Problem(builder.build(), settings(FIXED, Demands.of(demands)));
    }

    private static Settings settings(PacketSize size, Demands demands) {
        return Settings.defaults()
                .with(Setting.ROUTING, Routing.SHORTEST)
                .with(Setting.DEMANDS, demands)
                .with(Setting.PACKET_SIZE, size)
                .with(Setting.LOAD, 0.8);
    }
}
