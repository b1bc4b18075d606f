package org.sojourn.report.internal.map;

import java.awt.Font;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Images;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.look.Coloring;
import org.sojourn.report.internal.look.Legend;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.report.internal.words.Headline;
import org.sojourn.result.Result;

/** The network in its most telling look, with its legend. */
public final class NetworkPicture implements Drawing {
    private static final int MOST_NODES = 5_000;
    private static final int MOST_LINKS = 30_000;
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 740;
    private static final int MARGIN = 20;
    private static final int LEGEND_WIDTH = 300;

    private final Outcome outcome;
    private final Coloring coloring;
    private final double[][] positions;
    private final boolean titled;

    private NetworkPicture(
            Outcome outcome, Look look, double @Nullable [][] positions, boolean titled, Progress progress) {
        Result result = outcome.result();
        this.outcome = outcome;
        this.coloring = look.paint(result.nodes(), result.links());
        this.positions = Positions.of(result.network(), positions, progress);
        this.titled = titled;
    }

    /** Returns whether the network is small enough for a picture to tell something, and quickly. */
    public static boolean suits(Network network) {
        return network.nodeCount() > 0 && network.nodeCount() <= MOST_NODES && network.linkCount() <= MOST_LINKS;
    }

    /**
     * Draws a PNG with a title and the headline figures.
     *
     * @param positions {x, y} for each node, y pointing up; null to follow the coordinates, or else a layout
     * @throws InputException if this Java cannot draw text
     */
    public static byte[] png(Outcome outcome, double @Nullable [][] positions, Progress progress) {
        return png(outcome, Look.mostTelling(outcome), positions, progress);
    }

    /** Draws a PNG in a look of the caller's choice. */
    public static byte[] png(Outcome outcome, Look look, double @Nullable [][] positions, Progress progress) {
        if (!Images.canDraw()) {
            throw new InputException("The picture cannot be drawn. " + Images.NO_FONTS);
        }
        return Images.png(new NetworkPicture(outcome, look, positions, true, progress), WIDTH, HEIGHT, 1.5);
    }

    /** Returns the map and its legend alone, for a page that has its own title. */
    public static Drawing map(Outcome outcome, double @Nullable [][] positions, Progress progress) {
        return new NetworkPicture(outcome, Look.mostTelling(outcome), positions, false, progress);
    }

    @Override
    public String description() {
        return "A map of the network. " + coloring.legend(Theme.PAPER.paper()).description();
    }

    @Override
    public void draw(Pen pen, int width, int height) {
        int margin = titled ? MARGIN : 0;
        int top = titled ? drawTitle(pen, width) : 0;
        Legend legend = coloring.legend(Theme.PAPER.paper());
        int legendHeight = legend.height(pen, LEGEND_WIDTH);
        int legendTop = height - margin - legendHeight;
        legend.draw(pen.inside(margin, legendTop, LEGEND_WIDTH, legendHeight), LEGEND_WIDTH, legendHeight);
        Network network = outcome.result().network();
        if (coloring.links().hasScale()
                && IntStream.range(0, network.linkCount()).anyMatch(k -> network.opposite(k) >= 0)) {
            Pen small = pen.styled(Font.PLAIN, 0.9);
            String hint = "Each half of a line is the direction leaving that end.";
            small.text(
                    hint,
                    width - margin,
                    height - margin - pen.lineHeight() / 2.0,
                    Pen.RIGHT,
                    pen.theme().muted());
        }
        IntFunction<MapDrawing> endingAt = bottom -> new MapDrawing(
                network, coloring, positions, pen.inside(0, top, width, bottom - top), width, bottom - top);
        MapDrawing tall = endingAt.apply(height - margin - pen.lineHeight());
        Rectangle corner = new Rectangle(0, legendTop - top, margin + LEGEND_WIDTH, legendHeight);
        (tall.keepsClearOf(corner) ? tall : endingAt.apply(legendTop - 4)).draw();
    }

    /** Returns the height that the title takes. */
    private int drawTitle(Pen pen, int width) {
        Theme theme = pen.theme();
        Pen large = pen.styled(Font.BOLD, 1.4);
        double right = width - MARGIN;
        List<Headline> headlines = Headline.of(outcome.result());
        for (int i = headlines.size() - 1; i >= 0; i--) {
            Headline headline = headlines.get(i);
            right -= Math.max(large.width(headline.figure()), pen.width(headline.caption()));
            large.text(
                    headline.figure(),
                    right,
                    MARGIN + 8,
                    Pen.LEFT,
                    headline.isAlarming() ? theme.alarm() : theme.ink());
            pen.text(headline.caption(), right, MARGIN + 27, Pen.LEFT, theme.muted());
            right -= 28;
        }
        Network network = outcome.result().network();
        large.text(
                large.fitted(Labels.shortened(outcome.name()), right - MARGIN),
                MARGIN,
                MARGIN + 8,
                Pen.LEFT,
                theme.ink());
        String size = Words.count(network.nodeCount(), "node") + ", " + Words.count(network.edgeCount(), "edge");
        pen.text(size, MARGIN, MARGIN + 27, Pen.LEFT, theme.muted());
        pen.box(MARGIN, MARGIN + 42, width - 2 * MARGIN, 1, theme.rule());
        return MARGIN + 46;
    }
}
