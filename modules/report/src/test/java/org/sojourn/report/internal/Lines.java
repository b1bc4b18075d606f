package org.sojourn.report.internal;

import java.util.List;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;

/** Small networks whose figures follow from M/M/1 by hand. */
public final class Lines {
    private Lines() {}

    /** Returns a–b–c and a lone d. Each link serves 1000 packets/s and adds 2 ms. */
    public static Network network(String labelOfA) {
        NetworkBuilder builder = Network.builder();
        builder.node("a").label(labelOfA);
        builder.undirected("a", "b").set(LinkProperty.CAPACITY, 8e6).set(LinkProperty.DELAY, 2);
        builder.undirected("b", "c").set(LinkProperty.CAPACITY, 8e6).set(LinkProperty.DELAY, 2);
        builder.node("d");
        return builder.build();
    }

    public static Settings sending(Demand... demands) {
        return Settings.defaults().with(Setting.DEMANDS, Demands.of(List.of(demands)));
    }

    public static Analysis analyzed(Demand... demands) {
        return Sojourn.analyze(network("a"), sending(demands));
    }
}
