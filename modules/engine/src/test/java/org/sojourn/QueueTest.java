package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.Checks.PACKET_PER_MILLI;
import static org.sojourn.Checks.assertClose;
import static org.sojourn.Checks.pair;
import static org.sojourn.Checks.sending;
import static org.sojourn.Checks.summary;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;
import org.sojourn.model.PacketSize;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

class QueueTest {
    private static final PacketSize TWO_SIZES = PacketSize.mix(new double[] {300, 1700}, new double[] {1, 1});

    @Test
    void fixedSizesFollowTheFormulasForMd1() {
        Result result = oneLink(0.8, Double.NaN, PacketSize.fixed(1000));
        assertClose(summary(result, "latency"), 3);
        assertClose(summary(result, "jitter"), Math.sqrt(4 + 0.8 / 0.6));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 3", "1, 7", "1.7, 12", "0.9, 1"})
    void exponentialSizesFollowTheLawOfMm1k(double load, int buffer) {
        double[] weight = IntStream.rangeClosed(0, buffer)
                .mapToDouble(count -> Math.pow(load, count))
                .toArray();
        double total = Arrays.stream(weight).sum();
        ResultTable links = oneLink(load, buffer, PacketSize.exponential(1000)).links();
        assertClose(links.number("loss", 0), weight[buffer] / total);
        assertClose(
                links.number("occupancy", 0),
                IntStream.rangeClosed(0, buffer)
                                .mapToDouble(count -> count * weight[count])
                                .sum()
                        / total);
    }

    @ParameterizedTest
    @CsvSource({"0.7, 2", "0.95, 6", "1.5, 5", "1.2, 150", "6, 4", "300, 3"})
    void buffersAgreeWithASimulatedQueue(double load, int buffer) {
        SplittableRandom random = new SplittableRandom(buffer);
        Deque<Double> departures = new ArrayDeque<>();
        SummaryStatistics stay = new SummaryStatistics();
        double now = 0;
        long arrivals = 0;
        boolean warm = false;
        for (; stay.getN() < 1_000_000 / (1 + load / 20); arrivals++) {
            now -= Math.log(1 - random.nextDouble()) / load;
            while (!departures.isEmpty() && departures.getFirst() <= now) {
                departures.removeFirst();
            }
            if (departures.size() < buffer) {
                departures.add(
                        (departures.isEmpty() ? now : departures.getLast()) + (random.nextBoolean() ? 0.3 : 1.7));
                stay.addValue(departures.getLast() - now);
            }
            if (arrivals == 10_000 && !warm) {
                warm = true;
                arrivals = -1;
                stay.clear();
            }
        }
        Result result = oneLink(load, buffer, TWO_SIZES);
        assertClose(summary(result, "latency"), stay.getMean(), 0.01);
        assertClose(summary(result, "jitter"), stay.getStandardDeviation(), 0.02);
        assertClose(summary(result, "loss"), 1 - (double) stay.getN() / arrivals, 0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.3, 0.999})
    void aHugeBufferIsAnUnlimitedOne(double load) {
        for (PacketSize size :
                List.of(PacketSize.exponential(1000), PacketSize.fixed(1000), TWO_SIZES, PacketSize.imix())) {
            Result unlimited = oneLink(load, Double.NaN, size);
            Result buffered = oneLink(load, 1e6, size);
            assertClose(summary(buffered, "latency"), summary(unlimited, "latency"));
            assertClose(summary(buffered, "jitter"), summary(unlimited, "jitter"));
        }
    }

    @Test
    void aHugeFullBufferOnlyAddsWholeServicesToASmallOne() {
        Result small = oneLink(5, 50, PacketSize.fixed(1000));
        Result huge = oneLink(5, 1e6, PacketSize.fixed(1000));
        assertClose(summary(huge, "latency") - (1e6 - 50), summary(small, "latency"));
        assertClose(summary(huge, "jitter"), summary(small, "jitter"));
        assertClose(summary(huge, "loss"), 0.8);
    }

    @Test
    void twoServersFollowErlangsFormula() {
        NetworkBuilder builder = Network.builder();
        builder.node("desk")
                .set(NodeProperty.ARRIVAL, 1)
                .set(NodeProperty.SERVICE_RATE, 1)
                .set(NodeProperty.SERVERS, 2);
        Result result =
                Sojourn.analyze(builder.build(), Settings.defaults().with(Setting.TIME_UNIT, ResultTimeUnit.SECONDS));
        assertClose(summary(result, "latency"), 4.0 / 3);
        assertClose(summary(result, "jitter"), Math.sqrt(1 + 2.0 / 3 - 1.0 / 9));
        assertThat(result.approximations()).isEmpty();
    }

    @Test
    void prioritiesGiveTheCorrectedWaitsOfWongAndLam() {
        Sketch sketch = new Sketch(2);
        sketch.link(0, 1).set(LinkProperty.CAPACITY, PACKET_PER_MILLI);
        Result result = Sojourn.analyze(
                sketch.build(),
                sending(
                        Demand.packets("0", "1", 300).withPriority(1),
                        Demand.packets("0", "1", 400).withPriority(4),
                        Demand.packets("0", "1", 0).withPriority(0)));
        assertClose(pair(result, "latency", 0), 1 + 10.0 / 3);
        assertClose(pair(result, "latency", 1), 1 + 19.0 / 12);
        assertClose(pair(result, "latency", 2), 1 + 0.7 / 0.3 / 0.3);
    }

    @Test
    void overloadNamesTheLinkAndTheFactorThatFits() {
        Result result = oneLink(1.25, Double.NaN, TWO_SIZES);
        assertThat(result.pairs().orElseThrow().text("status", 0)).isEqualTo("overloaded");
        assertThat(summary(result, "latency")).isNaN();
        assertClose(summary(result, "loss"), 0.2);
        assertThat(result.warnings()).singleElement().asString().contains("0 → 1 at 125 %", "0.8 times");
    }

    @Test
    void aBufferInALoopWithNoExitDropsWhatEnters() {
        Sketch sketch = new Sketch(1).onNodes(NodeProperty.ARRIVAL, () -> 500);
        sketch.link(0, 0).set(LinkProperty.CAPACITY, PACKET_PER_MILLI).set(LinkProperty.BUFFER, 1);
        Result result = Sojourn.analyze(sketch.build(), Settings.defaults().with(Setting.DEMANDS, Demands.freeWalk()));
        assertClose(result.links().number("traffic", 0), 1000);
    }

    private static Result oneLink(double load, double buffer, PacketSize size) {
        Sketch sketch = new Sketch(2);
        sketch.link(0, 1).set(LinkProperty.CAPACITY, PACKET_PER_MILLI);
        Network network = sketch.build().with(LinkProperty.BUFFER, new double[] {buffer});
        return Sojourn.analyze(
                network, sending(Demand.bits("0", "1", load * PACKET_PER_MILLI)).with(Setting.PACKET_SIZE, size));
    }
}
