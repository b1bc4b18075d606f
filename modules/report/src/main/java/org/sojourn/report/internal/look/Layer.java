package org.sojourn.report.internal.look;

import java.awt.Color;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The colour and the prominence of each node, or of each link. */
public final class Layer {
    private static final double FAINT = 0.1;
    private static final double STRONG = 0.95;

    private final IntToDoubleFunction values;
    private final @Nullable Scale scale;
    private final @Nullable Mark[] marks;

    /** A row with no mark has a value, and a scale to put it on. */
    Layer(IntToDoubleFunction values, @Nullable Scale scale, @Nullable Mark[] marks) {
        this.values = values;
        this.scale = scale;
        this.marks = marks;
    }

    /** For elements that the look says nothing about. */
    static Layer neutral() {
        return new Layer(row -> Double.NaN, null, new Mark[0]);
    }

    /** Keeps only the marks. */
    Layer withoutScale() {
        return new Layer(values, null, marks);
    }

    public Optional<Mark> mark(int row) {
        return Optional.ofNullable(row < marks.length ? marks[row] : null);
    }

    public Color color(int row, Color background) {
        Optional<Mark> mark = mark(row);
        return mark.isPresent() || scale == null
                ? mark.orElse(Mark.UNKNOWN).color(background)
                : scale.color(values.applyAsDouble(row));
    }

    /** Returns how much the row should stand out, from 0 to 1. */
    public double prominence(int row) {
        Optional<Mark> mark = mark(row);
        if (mark.isPresent() || scale == null) {
            return mark.orElse(Mark.UNKNOWN).prominence();
        }
        double position = scale.position(values.applyAsDouble(row));
        return FAINT + (STRONG - FAINT) * (scale.ramp() == Ramp.CHANGE ? Math.abs(2 * position - 1) : position);
    }

    public boolean hasScale() {
        return scale != null;
    }

    Optional<Scale> scale() {
        return Optional.ofNullable(scale);
    }

    Stream<Mark> marks() {
        return IntStream.range(0, marks.length).boxed().flatMap(row -> mark(row).stream());
    }
}
