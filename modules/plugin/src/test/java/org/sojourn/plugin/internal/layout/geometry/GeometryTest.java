package org.sojourn.plugin.internal.layout.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Progress;

class GeometryTest {
    @Property(tries = 25, seed = "1")
    void recoversPointsInThePlaneFromTheirDistances(@ForAll long seed, @ForAll @IntRange(min = 3, max = 25) int size) {
        Random random = new Random(seed);
        Drawing truth = new Drawing(size);
        Spans spans = new Spans(size);
        for (int node = 0; node < size; node++) {
            truth.move(node, node % 5 + 0.8 * random.nextDouble(), Math.floorDiv(node, 5) + 0.8 * random.nextDouble());
            for (int other = 0; other < node; other++) {
                spans.add(node, other, truth.distance(node, other));
            }
        }

        Drawing map = map(new Drawing(size), spans);

        double scale = map.distance(0, size - 1) / truth.distance(0, size - 1);
        for (int node = 1; node < size; node++) {
            for (int other = 0; other < node; other++) {
                assertThat(map.distance(node, other) / scale)
                        .isCloseTo(truth.distance(node, other), withinPercentage(1));
            }
        }
    }

    @Test
    void drawsALargeGridToScaleWithPivots() {
        int side = 30;
        Spans spans = new Spans(side * side);
        for (int node = 0; node < side * side; node++) {
            spans.add(node, node % side == 0 ? node : node - 1, 1);
            spans.add(node, node < side ? node : node - side, 3);
        }

        Drawing map = map(new Drawing(side * side), spans);

        // No plane drawing of these city-block distances is exact: the grid itself is off by up to 29 %.
        double ratios = 0;
        double squares = 0;
        int pairs = 0;
        for (int node = 0; node < side * side; node++) {
            for (int other = 0; other < node; other++, pairs++) {
                int blocks = Math.abs(node % side - other % side) + 3 * (node / side - other / side);
                ratios += map.distance(node, other) / blocks;
                squares += Math.pow(map.distance(node, other) / blocks, 2);
            }
        }
        assertThat(Math.sqrt(1 - ratios * ratios / (pairs * squares))).isLessThan(0.13);
    }

    @Test
    void partsShareOneScaleAndDoNotOverlap() {
        Spans spans = new Spans(6);
        spans.add(0, 1, 10);
        spans.add(1, 2, 10);
        spans.add(3, 4, 5);

        Drawing map = map(new Drawing(6), spans);

        assertThat(map.distance(0, 1) / map.distance(3, 4)).isCloseTo(2, withinPercentage(1));
        for (int node = 3; node < 6; node++) {
            assertThat(map.y(node)).isLessThan(Math.min(map.y(0), map.y(2)));
        }
    }

    @Test
    void fixedNodesSetTheScaleAndTheBearing() {
        Drawing drawing = new Drawing(3);
        drawing.put(0, 100, 100, true);
        drawing.put(1, 100, 400, true);
        drawing.put(2, -7, 0, false);
        Spans spans = new Spans(3);
        spans.add(0, 1, 3);
        spans.add(0, 2, 4);
        spans.add(1, 2, 5);

        map(drawing, spans);

        assertThat(drawing.x).containsExactly(new double[] {100, 100, -300}, within(2.0));
        assertThat(drawing.y).containsExactly(new double[] {100, 400, 100}, within(2.0));
    }

    @Property(tries = 60, seed = "2")
    void anyGraphGetsFinitePlacesAndKeepsItsFixedNodes(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int size) {
        Random random = new Random(seed);
        double[] lengths = {0, 1e-9, 1, 1, 7, 1e9, Double.NaN};
        Drawing drawing = new Drawing(size);
        Spans spans = new Spans(size);
        double[] radii = new double[size];
        for (int node = 0; node < size; node++) {
            drawing.put(node, random.nextInt(3), random.nextInt(3), random.nextInt(5) == 0);
            spans.add(random.nextInt(size), random.nextInt(size), lengths[random.nextInt(lengths.length)]);
            radii[node] = lengths[random.nextInt(lengths.length)];
        }
        double[] before = drawing.x.clone();

        map(drawing, spans);
        Rings.arrange(drawing, spans, 0, radii, 1);

        for (int node = 0; node < size; node++) {
            assertThat((float) (drawing.x(node) + drawing.y(node))).isFinite();
            assertThat(!drawing.fixed[node] || drawing.x(node) == before[node]).isTrue();
        }
    }

    @Test
    void ringsHaveTheRadiiGivenAndUnknownsBeyondThem() {
        Drawing drawing = new Drawing(6);
        drawing.put(0, 30, -20, false);
        Spans spans = new Spans(6);
        for (int node = 1; node < 5; node++) {
            spans.add(0, node, 1);
        }

        Rings.arrange(drawing, spans, 0, new double[] {0, 2, 2, 8, Double.NaN, Double.NaN}, 1);

        double unit = drawing.distance(0, 3) / 8;
        assertThat(drawing.x(0)).isEqualTo(30);
        assertThat(drawing.distance(0, 1)).isCloseTo(2 * unit, within(1e-9));
        assertThat(drawing.distance(1, 2)).isCloseTo(2 * unit * Math.sqrt(2), within(1e-9));
        assertThat(drawing.distance(0, 4)).isStrictlyBetween(8 * unit, drawing.distance(0, 5));
    }

    private static Drawing map(Drawing drawing, Spans spans) {
        LatencyMap.arrange(drawing, spans, 1, Progress.NONE);
        return drawing;
    }
}
