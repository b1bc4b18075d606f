package org.sojourn.report.internal.chart;

import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Key;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.look.Mark;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Listing;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.ResultColumn;

/** A bar for each row of a listing and each of a few of its columns, side by side or end to end. */
public final class Bars implements Drawing {
    private static final int PADDING = 7;
    private static final double ROOM_FOR_UNBOUNDED = 1.3;

    private final Listing listing;
    private final List<ResultColumn> series;
    private final boolean stacked;

    private Bars(Listing listing, List<ResultColumn> series, boolean stacked) {
        this.listing = listing;
        this.series = List.copyOf(series);
        this.stacked = stacked;
    }

    /** Sets a column beside the one that it is compared with, which is drawn in grey. */
    public static Bars beside(Listing listing, ResultColumn column, ResultColumn reference) {
        return new Bars(listing, List.of(column, reference), false);
    }

    /** Joins up to three columns that add up to a whole, each bar under its row's name. */
    public static Bars stacked(Listing listing, List<ResultColumn> parts) {
        return new Bars(listing, parts, true);
    }

    @Override
    public String description() {
        return series.stream().map(Cells::heading).collect(Collectors.joining(", ")) + " by "
                + listing.subject().toLowerCase(Locale.ROOT) + ".";
    }

    /** Returns the height that the bars need at a width. */
    public int height(Pen pen, int width) {
        return listing.size() * rowHeight(pen) + (int) key(pen).height(pen, width) + 4;
    }

    private int rowHeight(Pen pen) {
        return pen.lineHeight() * (stacked ? 5 : 3) / 2 + PADDING;
    }

    private Color color(Pen pen, int index) {
        int[] order = stacked ? new int[] {2, 0, 1} : new int[] {0, 2};
        return pen.theme().series(order[index]);
    }

    private Key key(Pen pen) {
        Key key = new Key();
        for (int index = 0; index < series.size(); index++) {
            key.add(Cells.heading(series.get(index)), color(pen, index));
        }
        return key;
    }

    private DoubleStream values(int position) {
        return series.stream().mapToDouble(column -> column.number(listing.row(position)));
    }

    @Override
    public void draw(Pen pen, int width, int height) {
        Key key = key(pen);
        key.draw(pen, 0, 0, width);
        double longest = IntStream.range(0, listing.size())
                .mapToDouble(position -> {
                    double[] known = values(position).filter(Double::isFinite).toArray();
                    double room = known.length < series.size() ? ROOM_FOR_UNBOUNDED : 1;
                    return stacked
                            ? room * Arrays.stream(known).sum()
                            : Arrays.stream(known).max().orElse(0);
                })
                .filter(length -> length > 0)
                .max()
                .orElse(1);
        for (int position = 0; position < listing.size(); position++) {
            double top = key.height(pen, width) + 4 + position * rowHeight(pen);
            if (stacked) {
                drawStacked(pen, position, top, width, longest);
            } else {
                drawBeside(pen, position, top, width, longest);
            }
        }
    }

    private void drawStacked(Pen pen, int position, double top, int width, double longest) {
        double sum = values(position).sum();
        String total = Double.isNaN(sum) ? Mark.OVERLOADED.label() : Figures.like(series.get(0), sum);
        double middle = top + pen.lineHeight() / 2.0;
        String name = pen.fitted(listing.name(position), width - pen.width(total) - PADDING);
        pen.text(name, 0, middle, Pen.LEFT, pen.theme().ink());
        pen.text(total, width, middle, Pen.RIGHT, pen.theme().muted());
        double x = 0;
        double[] values = values(position).toArray();
        for (int index = 0; index < values.length; index++) {
            double length = Double.isNaN(values[index]) ? width - x : values[index] / longest * width;
            Color color = Double.isNaN(values[index])
                    ? Mark.OVERLOADED.color(pen.theme().paper())
                    : color(pen, index);
            pen.box(x, top + pen.lineHeight() + 1, length, pen.lineHeight() / 2.0, color);
            x += length;
        }
        String parts = Arrays.stream(values)
                .mapToObj(value -> Figures.like(series.get(0), value))
                .collect(Collectors.joining(" + "));
        pen.text(parts, 0, top + 2 * pen.lineHeight() + 1, Pen.LEFT, pen.theme().muted());
    }

    private void drawBeside(Pen pen, int position, double top, int width, double longest) {
        double left = width * 0.33;
        double thickness = (rowHeight(pen) - PADDING) / 2.0;
        String name = pen.fitted(listing.name(position), left - PADDING);
        pen.text(name, left - PADDING, top + thickness, Pen.RIGHT, pen.theme().ink());
        Pen small = pen.styled(Font.PLAIN, 0.85);
        double[] values = values(position).toArray();
        for (int index = 0; index < values.length; index++) {
            double length = Double.isNaN(values[index]) ? 0 : values[index] / longest * (width - left - 70);
            double y = top + index * thickness;
            pen.box(left, y, length, thickness - 1, color(pen, index));
            String figure = Figures.like(series.get(index), values[index]);
            small.text(
                    figure,
                    left + length + 4,
                    y + thickness / 2,
                    Pen.LEFT,
                    pen.theme().muted());
        }
    }
}
