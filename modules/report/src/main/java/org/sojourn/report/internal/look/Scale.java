package org.sojourn.report.internal.look;

import java.awt.Color;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.report.internal.draw.Axis;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.result.ResultColumn;

/** Turns values into colours, and says how. */
public final class Scale {
    /** A linear scale would show all but a few values in one colour once the largest is this far above the median. */
    private static final double SKEWED = 30;

    private static final double RAREST_CHANCE = 1e-6;

    private final String caption;
    private final Ramp ramp;
    private final Axis axis;

    public Scale(String caption, Ramp ramp, Axis axis) {
        this.caption = caption;
        this.ramp = ramp;
        this.axis = axis;
    }

    /** From 0 to 100 % whatever the data, so that two runs compare. */
    public static Scale ofShare(String caption, Ramp ramp) {
        return new Scale(caption, ramp, Axis.quarters(Figures::percent));
    }

    /** From one in a million to certainty whatever the data. */
    static Scale ofChance(String caption) {
        return new Scale(caption, Ramp.HEAT, Axis.logarithmic(RAREST_CHANCE, 1, 3, Figures::percent));
    }

    /** Over the range of a column, which has at least one number. */
    static Scale over(String caption, Ramp ramp, ResultColumn column, int rowCount) {
        double[] values = numbers(column, rowCount).sorted().toArray();
        double[] positive = Arrays.stream(values).filter(value -> value > 0).toArray();
        double largest = values[values.length - 1];
        if (positive.length > 0 && largest > SKEWED * positive[positive.length / 2]) {
            double least = Math.max(positive[0], largest * RAREST_CHANCE);
            return new Scale(caption, ramp, Axis.logarithmic(least, largest, 3, value -> Figures.like(column, value)));
        }
        double from = values[0] > 0.2 * largest && values[0] < 0.99 * largest ? values[0] : 0;
        // Values that are all alike get the middle colour, not the one that warns.
        double to = values[0] < 0.99 * largest ? largest : 2 * largest;
        return new Scale(
                caption, ramp, Axis.tight(from, to, 4, value -> value == 0 ? "0" : Figures.like(column, value)));
    }

    /** As far below zero as above it. */
    static Scale aroundZero(String caption, ResultColumn column, int rowCount) {
        double reach = numbers(column, rowCount).map(Math::abs).max().orElse(0);
        double end =
                Axis.linear(0, reach > 1e-12 ? reach : 1, 4, Figures::number).end();
        DoubleFunction<String> labels =
                value -> value == 0 ? "same" : (value < 0 ? "−" : "+") + Figures.like(column, Math.abs(value));
        return new Scale(caption, Ramp.CHANGE, Axis.symmetric(end, labels));
    }

    private static DoubleStream numbers(ResultColumn column, int rowCount) {
        return IntStream.range(0, rowCount).mapToDouble(column::number).filter(Double::isFinite);
    }

    /** Returns where a value lies, from 0 to 1. */
    public double position(double value) {
        return Math.max(0, Math.min(1, axis.position(value)));
    }

    public Color color(double value) {
        return ramp.at(position(value));
    }

    public String caption() {
        return caption;
    }

    Ramp ramp() {
        return ramp;
    }

    Axis axis() {
        return axis;
    }
}
