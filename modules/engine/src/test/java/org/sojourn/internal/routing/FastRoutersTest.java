package org.sojourn.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.Router;
import org.sojourn.internal.demand.SenderList;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;

class FastRoutersTest {
    /** Whole numbers tie exactly, tenths tie but for rounding, and the last set wraps round the ring of buckets. */
    private static final double[][] LENGTHS = {
        {1}, {1, 2, 3}, {0.1, 0.2, 0.3, 0.7}, {1, 1.5, 40, 3000, Double.POSITIVE_INFINITY}
    };

    private static final double[][] WHOLE = {{10}, {1, 2, 3, 4}, {2, 3, 31, Double.POSITIVE_INFINITY}};

    @Property(tries = 200, seed = "3")
    void bucketsFindTheRoutesOfDijkstrasSearch(@ForAll long seed, @ForAll boolean splits) {
        Random random = new Random(seed);
        compare(random, 1 + random.nextInt(25), LENGTHS[random.nextInt(LENGTHS.length)], splits, BucketRouter.class);
    }

    @Property(tries = 12, seed = "3")
    void batchesFindTheRoutesOfDijkstrasSearch(@ForAll long seed, @ForAll boolean splits) {
        Random random = new Random(seed);
        compare(random, 128 + random.nextInt(40), WHOLE[random.nextInt(WHOLE.length)], splits, BatchRouter.class);
    }

    private static void compare(Random random, int nodes, double[] choices, boolean splits, Class<?> expected) {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            builder.node("n" + node);
        }
        for (int edges = 1 + random.nextInt(3 * nodes); edges > 0; edges--) {
            builder.edge(random.nextInt(nodes), random.nextInt(nodes), random.nextBoolean());
        }
        Topology topology = new Topology(builder.build(), true);

        Costs costs = new Costs(
                topology,
                random.ints(topology.links(), 0, choices.length)
                        .mapToDouble(i -> choices[i])
                        .toArray());
        Router fast = costs.routers(splits).get();
        fast.expect(IntStream.range(0, nodes).toArray());
        Router plain = new ShortestRouter(costs, splits);
        assertThat(fast).isInstanceOf(expected);
        for (int destination = 0; destination < nodes; destination++) {
            SenderList senders = new SenderList(destination, 1);
            random.ints(1 + random.nextInt(2 * nodes), 0, nodes).forEach(source -> senders.add(source, 1, 0));
            Chain chain = fast.route(senders);
            assertThat(moves(chain)).isEqualTo(moves(plain.route(senders)));
        }
    }

    private static Set<String> moves(Chain chain) {
        Set<String> moves = new TreeSet<>();
        for (int sender = 0; sender < chain.entries(); sender++) {
            moves.add("sender " + sender + " starts at " + chain.node(chain.entry(sender)));
        }
        for (int state = 0; state < chain.states(); state++) {
            moves.add(chain.node(state) + " delivers " + chain.deliver(state) + " and drops " + chain.drop(state));
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                assertThat(chain.head(arc)).isLessThan(state);
                moves.add(chain.node(state) + " sends " + chain.share(arc) + " over " + chain.link(arc) + " to "
                        + chain.node(chain.head(arc)));
            }
        }
        return moves;
    }
}
