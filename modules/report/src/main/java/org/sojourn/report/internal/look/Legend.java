package org.sojourn.report.internal.look;

import java.awt.Color;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.report.internal.draw.Axis;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Key;
import org.sojourn.report.internal.draw.Pen;

/** The key to a look: a bar for each scale, then a swatch for each mark that occurs. */
public final class Legend implements Drawing {
    private static final int BAR = 9;
    private static final int GAP = 4;

    private final List<Scale> scales;
    private final List<Mark> marks;
    private final List<String> notes;
    private final Color background;

    Legend(List<Scale> scales, Set<Mark> marks, List<String> notes, Color background) {
        this.background = background;
        this.scales = List.copyOf(scales);
        this.marks = List.copyOf(marks);
        this.notes = List.copyOf(notes);
    }

    public List<Scale> scales() {
        return scales;
    }

    public List<Mark> marks() {
        return marks;
    }

    @Override
    public String description() {
        Stream<String> ranges = scales.stream()
                .map(scale -> scale.caption() + " from "
                        + scale.axis().label(scale.axis().start()) + " to "
                        + scale.axis().label(scale.axis().end()));
        return Stream.of(ranges, marks.stream().map(Mark::label), notes.stream())
                .flatMap(texts -> texts)
                .collect(Collectors.joining("; "));
    }

    /** Returns the height that the legend needs at a width. */
    public int height(Pen pen, int width) {
        return scales.size() * scaleHeight(pen) + (int) Math.ceil(key().height(pen, width));
    }

    private static int scaleHeight(Pen pen) {
        return 2 * pen.lineHeight() + BAR + 2 * GAP;
    }

    private Key key() {
        Key key = new Key();
        marks.forEach(mark -> key.add(mark.label(), mark.color(background)));
        notes.forEach(key::note);
        return key;
    }

    @Override
    public void draw(Pen pen, int width, int height) {
        int top = 0;
        for (Scale scale : scales) {
            pen.text(
                    pen.fitted(scale.caption(), width),
                    0,
                    top + pen.lineHeight() / 2.0,
                    Pen.LEFT,
                    pen.theme().ink());
            int barTop = top + pen.lineHeight() + 2;
            for (int x = 0; x < width; x++) {
                pen.box(x, barTop, Math.min(2, width - x), BAR, scale.ramp().at(x / (width - 1.0)));
            }
            labelTicks(pen, scale.axis(), width, barTop + BAR);
            top += scaleHeight(pen);
        }
        key().draw(pen, 0, top, width);
    }

    /** Both ends are always labelled, and the ticks between them where there is room. */
    private static void labelTicks(Pen pen, Axis axis, int width, int top) {
        Color muted = pen.theme().muted();
        double y = top + 2 + pen.lineHeight() / 2.0;
        String first = axis.label(axis.start());
        String last = axis.label(axis.end());
        pen.text(first, 0, y, Pen.LEFT, muted);
        pen.text(last, width, y, Pen.RIGHT, muted);
        double free = pen.width(first) + 2 * GAP;
        for (double tick : axis.ticks()) {
            double x = axis.position(tick) * width;
            double half = pen.width(axis.label(tick)) / 2;
            if (x - half > free && x + half < width - pen.width(last) - 2 * GAP) {
                pen.box(Math.rint(x), top, 1, 3, muted);
                pen.text(axis.label(tick), x, y, Pen.CENTER, muted);
                free = x + half + 2 * GAP;
            }
        }
    }
}
