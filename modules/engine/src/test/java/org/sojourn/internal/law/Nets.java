package org.sojourn.internal.law;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.DelayLaw;

/** Small networks and checks for the tests of delay laws. */
final class Nets {
    /** Sends 1000 bytes in 1 ms. */
    static final double ONE_MS = 8e6;

    static final double[] LEVELS = {0.01, 0.3, 0.6, 0.9, 0.99, 0.99999};

    private Nets() {}

    static NetworkBuilder.Edge link(NetworkBuilder builder, Object from, Object to) {
        return builder.directed(from.toString(), to.toString()).set(LinkProperty.CAPACITY, ONE_MS);
    }

    static Network line(int hops) {
        NetworkBuilder builder = Network.builder();
        for (int i = 0; i < hops; i++) {
            link(builder, i, i + 1);
        }
        return builder.build();
    }

    static Settings sending(Object from, Object to, double perSecond, Routing routing) {
        return Settings.defaults()
                .with(Setting.ROUTING, routing)
                .with(Setting.DEMANDS, Demands.of(List.of(Demand.packets(from.toString(), to.toString(), perSecond))));
    }

    static DelayLaw law(Network network, Settings settings) {
        return Sojourn.analyze(network, settings).delayLaw(Progress.NONE).orElseThrow();
    }

    /** Checks that the true tail crosses each level within a relative distance of the law's quantile. */
    static void assertQuantiles(DoubleUnaryOperator tail, DelayLaw law, double relative) {
        for (double level : LEVELS) {
            double low = 0;
            double high = 2 * law.quantile(level) + 1e-9;
            for (int i = 0; i < 34; i++) {
                double middle = (low + high) / 2;
                if (tail.applyAsDouble(middle) <= 1 - level + 1e-9) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
            assertEquals(high, law.quantile(level), relative * high + 1e-12, "level " + level);
        }
    }
}
