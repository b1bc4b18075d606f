package org.sojourn.report.internal.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.report.internal.Lines;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Analysis;
import org.sojourn.result.Failures;
import org.sojourn.result.Result;
import org.sojourn.result.Trip;

class FindingsTest {
    private static List<String> findings(Demand... demands) {
        return Findings.of(Outcome.analysis("line", Lines.analyzed(demands)));
    }

    @Test
    void leadsWithWhatSaturatesFirstAndAtWhatGrowth() {
        // a → b takes 2 + 1000 / (1000 - 800) ms, and c → b 2 + 1000 / (1000 - 200).
        assertThat(findings(Demand.packets("a", "b", 800), Demand.packets("c", "b", 200)))
                .startsWith("a → b saturates first. It runs at 80 % and fills when all traffic grows by 25 %.")
                .contains("The slowest pairs are a → b (7 ms) and c → b (3.25 ms).");
    }

    @Test
    void saysHowMuchOfAnOverloadWouldFit() {
        assertThat(findings(Demand.packets("a", "b", 1250)).get(0))
                .isEqualTo("a → b is overloaded: it is offered 125 % of what it can serve."
                        + " Everything fits below 80 % of this traffic.");
    }

    @Test
    void namesWhatCannotBeReached() {
        assertThat(findings(Demand.packets("a", "b", 300), Demand.packets("a", "d", 100)))
                .contains("1 pair has no way through: a → d.", "25 % of packets are never delivered.");
    }

    @Test
    void ranksFailuresByWhatTheyCutOff() {
        Settings settings = Lines.sending(Demand.packets("a", "b", 100), Demand.packets("b", "c", 300));
        Failures failures = Sojourn.failures(Lines.network("a"), settings, Progress.NONE);
        assertThat(Findings.of(Outcome.failures("line", failures)).get(0))
                .isEqualTo("2 of 2 failures cut traffic off. The worst is that of b – c,"
                        + " which cuts off 75 % of all packets.");
    }

    @Test
    void pointsOutAFormulaThatTheSimulationContradicts() {
        Settings settings = Lines.sending(Demand.packets("a", "b", 500)).with(Setting.PACKETS, 50_000L);
        Result simulation = Sojourn.simulate(Lines.network("a"), settings, Progress.NONE);
        Analysis right = Lines.analyzed(Demand.packets("a", "b", 500));
        Analysis wrong = Lines.analyzed(Demand.packets("a", "b", 750));
        assertThat(Findings.of(Outcome.simulation("line", simulation, right)).get(0))
                .contains("give 4 ms, which is within");
        assertThat(Findings.of(Outcome.simulation("line", simulation, wrong)).get(0))
                .contains("give 6 ms, which is beyond");
    }

    @Test
    void splitsATrip() {
        Trip trip = Lines.analyzed(Demand.packets("a", "c", 750)).trip("a", "c", Progress.NONE);
        assertThat(TripFindings.of(trip))
                .startsWith("12 ms over 2 hops")
                .endsWith("4 ms of propagation, 2 ms of transmission and 6 ms of queueing.");
    }

    @Test
    void reconcilesWhatIsOfferedWithWhatArrivesAfterDrops() {
        // a → b lets 1000 of 1250 packets through, and 500 more join them at b.
        assertThat(findings(Demand.packets("a", "c", 1250), Demand.packets("b", "c", 500))
                        .get(0))
                .contains("b → c, is offered 175 % of what it can serve (150 % after drops on the way there)");
        assertThat(Headline.of(Lines.analyzed(Demand.packets("a", "c", 1250), Demand.packets("b", "c", 500)))
                        .get(0)
                        .figure())
                .isEqualTo("175 %");
    }

    @Test
    void anOverloadedNetworksLatencyIsUnboundedAndNotUnknown() {
        assertThat(Headline.of(Lines.analyzed(Demand.packets("a", "b", 1250))))
                .filteredOn(Headline::isAlarming)
                .extracting(Headline::figure)
                .containsExactly("125 %", "×0.8", "∞", "∞");
    }

    @Test
    void namesTheLongestTripToTheFocus() {
        Settings settings = Lines.sending(Demand.packets("a", "b", 500)).with(Setting.FOCUS, "c");

        // 2 + 2 ms on the loaded link, and 2 + 1 ms on the idle one.
        assertThat(Findings.of(Outcome.analysis("line", Sojourn.analyze(Lines.network("a"), settings))))
                .contains("The longest trip to c starts at a (7 ms).");
    }
}
