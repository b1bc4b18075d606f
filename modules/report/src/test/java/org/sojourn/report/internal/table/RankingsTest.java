package org.sojourn.report.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Progress;
import org.sojourn.model.Settings;
import org.sojourn.report.internal.Lines;
import org.sojourn.result.Analysis;

class RankingsTest {
    @Test
    void nodesThatDeliverNothingDoNotCrowdOutTheSlowest() {
        Analysis analysis =
                Lines.analyzed(Demand.packets("a", "d", 1), Demand.packets("d", "a", 1), Demand.packets("c", "a", 1));

        Listing nodes = Rankings.nodes(analysis, 3);

        assertThat(IntStream.range(0, 3).mapToObj(nodes::name)).containsExactly("c", "b", "a");
    }

    @Test
    void aLinkThatAWalkCrossesAgainAndAgainSaysHowOften() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "a").set(LinkProperty.WEIGHT, 3);
        builder.directed("a", "b").set(LinkProperty.WEIGHT, 1);
        Analysis walk = Sojourn.analyze(builder.build(), Settings.defaults());

        Listing hops = Rankings.hops(walk.network(), walk.trip("a", "b", Progress.NONE), 9);

        assertThat(IntStream.range(0, hops.size()).mapToObj(hops::name))
                .containsExactlyInAnyOrder("3 times: a → a", "a → b");
    }
}
