package org.sojourn.report.internal.look;

import java.awt.Color;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.internal.table.DerivedColumn;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;

/** A look applied to one result. */
public final class Coloring {
    private final Layer nodes;
    private final Layer links;
    private final IntToDoubleFunction sizes;
    private final List<String> notes;

    Coloring(Layer nodes, Layer links, IntToDoubleFunction sizes, List<String> notes) {
        this.nodes = nodes;
        this.links = links;
        this.sizes = sizes;
        this.notes = notes;
    }

    /** Lights the nodes and links of a route by the share of its packets that cross them, or in loops how often. */
    public static Coloring ofRoute(double[] nodeShares, double[] linkShares) {
        double[] all = DoubleStream.concat(Arrays.stream(nodeShares), Arrays.stream(linkShares))
                .toArray();
        ResultColumn crossings =
                new DerivedColumn("share", "Crossings per packet", "", Measure.NUMBER, row -> all[row]);
        Scale scale = Arrays.stream(all).anyMatch(share -> share > 1.001)
                ? Scale.over(crossings.title(), Ramp.AMOUNT, crossings, all.length)
                : Scale.ofShare("Share of the pair's packets", Ramp.AMOUNT);
        Layer nodes = lit(nodeShares, scale);
        return new Coloring(nodes, lit(linkShares, scale), nodes::prominence, List.of());
    }

    private static Layer lit(double[] shares, Scale scale) {
        @Nullable Mark[] marks = new Mark[shares.length];
        for (int row = 0; row < shares.length; row++) {
            marks[row] = shares[row] > 0 ? null : Mark.OFF_ROUTE;
        }
        return new Layer(row -> shares[row], scale, marks);
    }

    public Layer nodes() {
        return nodes;
    }

    public Layer links() {
        return links;
    }

    /** Returns a node's size, from 0 for the smallest to 1 for the largest. */
    public double size(int node) {
        return sizes.applyAsDouble(node);
    }

    /** Returns the legend of a map with this background. */
    public Legend legend(Color background) {
        List<Scale> scales = Stream.concat(links.scale().stream(), nodes.scale().stream())
                .distinct()
                .collect(Collectors.toList());
        Set<Mark> marks = EnumSet.noneOf(Mark.class);
        Stream.concat(links.marks(), nodes.marks()).forEach(marks::add);
        return new Legend(scales, marks, notes, background);
    }
}
