package org.sojourn.report.internal.draw;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** A range of values with round ticks and their labels. */
public final class Axis {
    private static final double SLACK = 1e-9;

    private final double[] ticks;
    private final double start;
    private final double end;
    private final boolean logarithmic;
    private final DoubleFunction<String> labels;

    private Axis(double start, double end, double[] ticks, boolean logarithmic, DoubleFunction<String> labels) {
        this.start = start;
        this.end = end;
        this.ticks = ticks;
        this.logarithmic = logarithmic;
        this.labels = labels;
    }

    /** Covers a range, widened to round ends, in at most about this many steps. */
    public static Axis linear(double from, double to, int steps, DoubleFunction<String> labels) {
        double[] ticks = roundTicks(from, to, steps);
        return new Axis(ticks[0], ticks[ticks.length - 1], ticks, false, labels);
    }

    /** Covers just this range, with the round ticks that fall inside it. */
    public static Axis tight(double from, double to, int steps, DoubleFunction<String> labels) {
        if (!isSpan(from, to)) {
            return linear(from, to, steps, labels);
        }
        double[] ticks = Arrays.stream(roundTicks(from, to, steps))
                .filter(tick -> tick >= from && tick <= to)
                .toArray();
        return new Axis(from, to, ticks, false, labels);
    }

    /** From 0 to 1. */
    public static Axis quarters(DoubleFunction<String> labels) {
        return new Axis(0, 1, new double[] {0, 0.25, 0.5, 0.75, 1}, false, labels);
    }

    public static Axis symmetric(double reach, DoubleFunction<String> labels) {
        return new Axis(-reach, reach, new double[] {-reach, 0, reach}, false, labels);
    }

    /** Covers a positive range, widened to powers of ten. */
    public static Axis logarithmic(double from, double to, int steps, DoubleFunction<String> labels) {
        int first = (int) Math.floor(Math.log10(from) + SLACK);
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(to) - SLACK));
        int stride = (last - first + steps - 1) / steps;
        double[] ticks = IntStream.iterate(first, power -> power <= last, power -> power + stride)
                .mapToDouble(power -> Math.pow(10, power))
                .toArray();
        return new Axis(Math.pow(10, first), Math.pow(10, last), ticks, true, labels);
    }

    private static boolean isSpan(double from, double to) {
        return to - from > SLACK * Math.abs(to) && to - from > 1e-200;
    }

    private static double[] roundTicks(double from, double to, int steps) {
        double span = isSpan(from, to) ? to - from : Math.max(Math.abs(from), 1);
        BigDecimal step = roundStep(span / steps);
        long first = (long) Math.floor(from / step.doubleValue() + SLACK);
        long last = Math.max(first + 1, (long) Math.ceil((from + span) / step.doubleValue() - SLACK));
        return IntStream.rangeClosed(0, (int) (last - first))
                .mapToDouble(i -> step.multiply(BigDecimal.valueOf(first + i)).doubleValue())
                .toArray();
    }

    private static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        double digits = least / Math.pow(10, power);
        long multiple = digits <= 1.2 ? 1 : digits <= 2.5 ? 2 : digits <= 6 ? 5 : 10;
        return BigDecimal.valueOf(multiple).scaleByPowerOfTen(power);
    }

    /** Returns 0 at the start and 1 at the end; values outside the range fall outside those. */
    public double position(double value) {
        if (logarithmic) {
            return value > 0 ? Math.log(value / start) / Math.log(end / start) : -1;
        }
        return (value - start) / (end - start);
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    public double[] ticks() {
        return ticks.clone();
    }

    public String label(double value) {
        return labels.apply(value);
    }
}
