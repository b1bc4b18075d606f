package org.sojourn.report.internal.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.Elements;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.report.internal.Lines;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.DerivedColumn;
import org.sojourn.result.Analysis;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;

class LookTest {
    private static final int A_TO_B = 0;

    /** Linear RGB as it looks with normal sight, protanopia, deuteranopia and tritanopia (Machado et al., 2009). */
    private static final double[][] SIGHTS = {
        {1, 0, 0, 0, 1, 0, 0, 0, 1},
        {0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
        {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
        {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304}
    };

    private static Coloring painted(Look look, Demand... demands) {
        Analysis analysis = Lines.analyzed(demands);
        return look.paint(analysis.nodes(), analysis.links());
    }

    @Test
    void aLoadHasOneColourWhateverElseIsOnTheMap() {
        Demand half = Demand.packets("a", "b", 500);
        Color alone = painted(Look.LOAD, half).links().color(A_TO_B, Color.WHITE);
        Color beside =
                painted(Look.LOAD, half, Demand.packets("b", "c", 990)).links().color(A_TO_B, Color.WHITE);
        assertThat(alone).isEqualTo(beside).isEqualTo(Ramp.HEAT.at(0.5));
    }

    @Test
    void overloadedUnreachableAndUnknownAreMarkedAndInTheLegend() {
        Coloring coloring = painted(Look.LATENCY, Demand.packets("a", "b", 1500), Demand.packets("d", "a", 1));
        assertThat(coloring.links().mark(A_TO_B)).contains(Mark.OVERLOADED);
        assertThat(coloring.nodes().mark(3)).contains(Mark.UNREACHABLE);
        assertThat(coloring.nodes().mark(1)).contains(Mark.UNKNOWN);
        assertThat(coloring.legend(Color.WHITE).description()).contains("Overloaded", "Unreachable", "No value", " ms");
    }

    @Test
    void aNetworkWithNoQueuesOffersNoLoadAndShowsTrafficUnlessItsDelaysDiffer() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "b");
        Analysis walk = Sojourn.analyze(builder.build(), Settings.defaults().with(Setting.PERCENTILES, List.of(99.9)));
        assertThat(Look.available(walk.nodes(), walk.links()))
                .extracting(Look::id)
                .contains("p99.9")
                .doesNotContain("load");
        assertThat(Look.mostTelling(Outcome.analysis("walk", walk))).isEqualTo(Look.TRAFFIC);
        builder = Network.builder();
        builder.directed("a", "b").set(LinkProperty.DELAY, 1);
        builder.directed("b", "c").set(LinkProperty.DELAY, 3);
        assertThat(Look.mostTelling(Outcome.analysis("walk", Sojourn.analyze(builder.build(), Settings.defaults()))))
                .isEqualTo(Look.LATENCY);
    }

    @Test
    void marksAndTheQuartersOfTheLoadScaleStayApartForColourBlindReaders() {
        for (Color background : List.of(Color.WHITE, Color.BLACK)) {
            List<Color> colors = new ArrayList<>();
            Stream.of(Mark.OVERLOADED, Mark.UNREACHABLE, Mark.UNKNOWN)
                    .forEach(mark -> colors.add(mark.color(background)));
            DoubleStream.of(0, 0.25, 0.5, 0.75, 1).forEach(load -> colors.add(Ramp.HEAT.at(load)));
            for (double[] sight : SIGHTS) {
                for (int i = 0; i < colors.size(); i++) {
                    for (int j = 0; j < i; j++) {
                        assertThat(distance(colors.get(i), colors.get(j), sight))
                                .as("%s and %s in %s", colors.get(i), colors.get(j), Arrays.toString(sight))
                                .isGreaterThan(10);
                    }
                }
            }
        }
    }

    /** The CIE76 difference, of which about 2.3 is just noticeable. */
    private static double distance(Color one, Color other, double[] sight) {
        double[] first = lab(one, sight);
        double[] second = lab(other, sight);
        return Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(i -> Math.pow(first[i] - second[i], 2))
                .sum());
    }

    private static double[] lab(Color color, double[] sight) {
        double[] linear = IntStream.of(color.getRed(), color.getGreen(), color.getBlue())
                .mapToDouble(level -> Math.pow((level / 255.0 + 0.055) / 1.055, 2.4))
                .toArray();
        double[] toXyzOverWhite = {0.434, 0.376, 0.190, 0.213, 0.715, 0.072, 0.018, 0.109, 0.873};
        double[] f = Arrays.stream(times(toXyzOverWhite, times(sight, linear)))
                .map(Math::cbrt)
                .toArray();
        return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
    }

    private static double[] times(double[] matrix, double[] vector) {
        return IntStream.range(0, 3)
                .mapToDouble(
                        i -> matrix[3 * i] * vector[0] + matrix[3 * i + 1] * vector[1] + matrix[3 * i + 2] * vector[2])
                .map(level -> Math.max(0, Math.min(1, level)))
                .toArray();
    }

    @Property(seed = "3", tries = 300)
    void aScaleKeepsTheOrderOfAnyValues(
            @ForAll @Size(min = 1, max = 8) List<@DoubleRange(min = -13, max = 13) Double> exponents) {
        double[] values = exponents.stream()
                .mapToDouble(e -> e < -12 ? 0 : Math.pow(10, e))
                .sorted()
                .toArray();
        ResultColumn column = new DerivedColumn("x", "X", "ms", Measure.TIME, row -> values[row]);
        Scale scale = Scale.over("X", Ramp.HEAT, column, values.length);
        double[] positions = Arrays.stream(values).map(scale::position).toArray();
        assertThat(positions).isSorted();
        assertThat(Arrays.stream(positions)).allMatch(position -> position >= 0 && position <= 1);
        assertThat(scale.axis().end()).isGreaterThanOrEqualTo(values[values.length - 1] * (1 - 1e-8));
    }

    @Test
    void aWalkThatLoopsIsShownInCrossingsAndNotAsAShare() {
        Coloring loop = Coloring.ofRoute(new double[] {4, 1}, new double[] {2, 4});

        assertThat(loop.legend(Color.WHITE).description()).startsWith("Crossings per packet");
        assertThat(loop.links().color(0, Color.WHITE)).isEqualTo(Ramp.AMOUNT.at(1 / 3.0));
    }

    @Test
    void linksThatAreAllAlikeGetANoteInPlaceOfAScale() {
        NetworkBuilder builder = Network.builder();
        builder.directed("a", "b");
        builder.directed("b", "c");
        Analysis walk = Sojourn.analyze(builder.build(), Settings.defaults());

        Legend legend = Look.LATENCY.paint(walk.nodes(), walk.links()).legend(Color.WHITE);

        assertThat(legend.scales()).hasSize(1);
        assertThat(legend.description()).endsWith("Each link: 1 ms");
    }

    @Test
    void failingNodesAreColouredByLoadAndSizedByWhatTheyCutOff() {
        Settings settings = Lines.sending(Demand.packets("a", "b", 100), Demand.packets("b", "c", 300))
                .with(Setting.FAILING, Elements.NODES);
        Result intact =
                Sojourn.failures(Lines.network("a"), settings, Progress.NONE).intact();

        Coloring coloring = Look.FAILURE.paint(intact.nodes(), intact.links());

        assertThat(coloring.nodes().mark(0)).isEmpty();
        assertThat(coloring.size(0)).isEqualTo(Math.sqrt(100 / 400.0));
        assertThat(coloring.size(1)).isEqualTo(1);
    }
}
