package org.sojourn.report.internal.draw;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Swatches with their names, in rows that wrap. */
public final class Key {
    private static final int SWATCH = 14;
    private static final int GAP = 12;

    private final List<String> labels = new ArrayList<>();
    private final List<Optional<Color>> colors = new ArrayList<>();

    public Key add(String label, Color color) {
        labels.add(label);
        colors.add(Optional.of(color));
        return this;
    }

    /** Adds words with no swatch. */
    public Key note(String text) {
        labels.add(text);
        colors.add(Optional.empty());
        return this;
    }

    public double height(Pen pen, double width) {
        List<Point2D> places = places(pen, width);
        return places.isEmpty() ? 0 : places.get(places.size() - 1).getY() + pen.lineHeight();
    }

    public void draw(Pen pen, double left, double top, double width) {
        List<Point2D> places = places(pen, width);
        for (int i = 0; i < places.size(); i++) {
            double x = left + places.get(i).getX();
            double y = top + places.get(i).getY() + pen.lineHeight() / 2.0;
            colors.get(i).ifPresent(color -> {
                pen.disc(x + 5, y, 5, Theme.blend(color, pen.theme().ink(), 0.4));
                pen.disc(x + 5, y, 4.3, color);
            });
            pen.text(labels.get(i), x + indent(i), y, Pen.LEFT, pen.theme().muted());
        }
    }

    private int indent(int entry) {
        return colors.get(entry).isPresent() ? SWATCH : 0;
    }

    private List<Point2D> places(Pen pen, double width) {
        List<Point2D> places = new ArrayList<>();
        double x = 0;
        double y = 0;
        for (int i = 0; i < labels.size(); i++) {
            double needed = indent(i) + pen.width(labels.get(i));
            if (x > 0 && x + needed > width) {
                x = 0;
                y += pen.lineHeight();
            }
            places.add(new Point2D.Double(x, y));
            x += needed + GAP;
        }
        return places;
    }
}
