package org.sojourn.internal.pathsum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.Sojourn;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.Settings;
import org.sojourn.result.ResultTable;

class LongWalkTest {
    /** A walk that ends with the same chance at every node takes a geometric number of hops, whatever the graph. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-12, 1e-20, 1e-60})
    void jitterSurvivesWalksOfAnyLength(double exit) {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < 7; node++) {
            builder.node("n" + node).set(NodeProperty.EXIT, exit).set(NodeProperty.DELAY, 0.3);
        }
        for (int link = 0; link < 21; link++) {
            builder.edge(link % 7, (link * link + link / 7 + 1) % 7, true)
                    .set(LinkProperty.WEIGHT, 1 + link)
                    .set(LinkProperty.DELAY, 0.4);
        }
        ResultTable summary =
                Sojourn.analyze(builder.build(), Settings.defaults()).summary();
        assertThat(summary.number("latency", 0)).isCloseTo(0.3 + 0.7 * (1 - exit) / exit, withinPercentage(1e-8));
        assertThat(summary.number("jitter", 0)).isCloseTo(0.7 * Math.sqrt(1 - exit) / exit, withinPercentage(1e-8));
    }
}
