package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;

/** Every command on a chain far deeper than the stack. At a load of 0.5, each hop takes 2 ms. */
class LongChainTest {
    private static final int HOPS = 20_000;
    private static final Network CHAIN = chain();
    private static final Settings END_TO_END = sending(Demand.packets("0", "" + HOPS, 500));

    private static final Progress NO_ROUTING = new Progress() {
        @Override
        public void report(String stage, double fraction) {
            throw new AssertionError("Began " + stage);
        }
    };

    private static Network chain() {
        NetworkBuilder builder = Network.builder();
        for (int hop = 0; hop < HOPS; hop++) {
            builder.directed("" + hop, "" + (hop + 1)).set(LinkProperty.CAPACITY, Checks.PACKET_PER_MILLI);
        }
        return builder.build();
    }

    @Test
    void isAnalysedWithItsMedian() {
        Settings settings = END_TO_END
                .with(Setting.ROUTING, Routing.WEIGHTS)
                .with(Setting.NO_REVISIT, true)
                .with(Setting.PERCENTILES, List.of(50.0));
        Result result = Sojourn.analyze(CHAIN, settings);
        assertClose(summary(result, "latency"), 2 * HOPS);
        // The waits add up to nearly their mean, and the kept size is exponential.
        assertClose(summary(result, "p50"), HOPS * (1 + Math.log(2)), 1e-3);
    }

    @Test
    void isOptimised() {
        Result routed =
                Sojourn.optimizeRouting(CHAIN, END_TO_END, Progress.NONE).after();
        assertClose(summary(routed, "latency"), 2 * HOPS);
        Settings budget = END_TO_END.with(Setting.BUDGET, 1.5 * HOPS * Checks.PACKET_PER_MILLI);
        assertClose(
                summary(Sojourn.optimizeCapacity(CHAIN, budget, Progress.NONE).after(), "latency"), HOPS);
        assertClose(
                summary(
                        Sojourn.optimizeFairness(CHAIN, END_TO_END, Progress.NONE)
                                .after(),
                        "fairness"),
                0);
    }

    @Test
    void hasItsBusiestNodesSimulatedAsATree() {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < HOPS; node++) {
            builder.node("" + node)
                    .set(NodeProperty.ARRIVAL, node == 0 ? 500 : 0)
                    .set(NodeProperty.SERVICE_RATE, node % 2 == 0 ? 1000 : 2000);
            builder.directed("" + node, "" + (node + 1));
        }
        Result result =
                Sojourn.tree(builder.build(), Settings.defaults().with(Setting.PACKETS, 20_000L), Progress.NONE);
        // Behind a stage of its own speed no packet waits.
        assertThat(result.nodes().text("method", 2)).isEqualTo("simulated");
        assertClose(result.nodes().number("occupancy", 2), 0.5, 0.05);
        assertThat(result.nodes().text("method", HOPS - 1)).isEqualTo("bounds");
    }

    @Test
    void allItsPairsAreRefusedBeforeTheyAreRouted() {
        Settings all = Settings.defaults().with(Setting.DEMANDS, Demands.uniform());
        assertThatThrownBy(() -> Sojourn.simulate(CHAIN, all, NO_ROUTING)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Sojourn.optimizeRouting(CHAIN, all, NO_ROUTING))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Sojourn.optimizeFairness(CHAIN, all, NO_ROUTING))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Sojourn.failures(CHAIN, all, NO_ROUTING)).isInstanceOf(InputException.class);
    }
}
