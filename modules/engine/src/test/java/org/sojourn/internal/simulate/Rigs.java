package org.sojourn.internal.simulate;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;

/** Small networks whose links send a packet of 1000 bytes in 1 ms, so that 1000 packets/s are a load of 1. */
public final class Rigs {
    public static final double CAPACITY = 8e6;

    private Rigs() {}

    /** Returns a line of nodes named from 0. */
    public static Network tandem(int hops, Consumer<NetworkBuilder.Edge> eachLink) {
        NetworkBuilder builder = Network.builder();
        for (int hop = 0; hop < hops; hop++) {
            eachLink.accept(link(builder, "" + hop, "" + (hop + 1)));
        }
        return builder.build();
    }

    public static Network tandem(int hops) {
        return tandem(hops, link -> {});
    }

    public static NetworkBuilder.Edge link(NetworkBuilder builder, String from, String to) {
        return builder.directed(from, to).set(LinkProperty.CAPACITY, CAPACITY);
    }

    public static Settings sending(Demand... demands) {
        return Settings.defaults().with(Setting.DEMANDS, Demands.of(List.of(demands)));
    }

    public static Settings endToEnd(int hops, double load) {
        return sending(Demand.packets("0", "" + hops, 1000 * load));
    }

    public static Result simulate(Network network, Settings settings, long packets) {
        return Sojourn.simulate(network, settings.with(Setting.PACKETS, packets), Progress.NONE);
    }
}
