package org.sojourn.internal.queue;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.sojourn.model.PacketSize;

/**
 * M/G/1/K for a mix of fixed sizes, from the chain of queue lengths at departures. Times are in mean services.
 *
 * <p>A service that starts with i packets accepts its first K - i arrivals; one that comes after k others waits for
 * the rest of that service and i + k - 1 whole ones. The chain's weights follow from level crossings without
 * subtraction, and soon become geometric, so the cost does not grow with the buffer.
 */
final class FiniteBuffer {
    private static final double SATURATED = 1e-18;
    private static final double SETTLED = 1e-14;
    private static final int SETTLED_STEPS = 16;
    private static final double HUGE = 1e200;

    private final ServiceArrivals arrivals;
    private final long buffer;
    private final double serviceVariance;

    /** Waits are summed around this, so that a long full queue keeps its small variance. */
    private final double centre;

    /** Running sums over the arrivals of one service, of 1, of the wait beyond i - 1 services, and of its square. */
    private final double[][] firstArrivals;

    private double accepted;
    private double lost;
    private double first;
    private double second;

    private FiniteBuffer(double load, long buffer, double serviceVariance, ServiceArrivals arrivals) {
        this.arrivals = arrivals;
        this.buffer = buffer;
        this.serviceVariance = serviceVariance;
        centre = load > 1 ? buffer - 1 : 0;
        firstArrivals = new double[3][arrivals.reach() + 1];
        for (int k = 0; k < arrivals.reach(); k++) {
            double chance = arrivals.after(k);
            firstArrivals[0][k + 1] = firstArrivals[0][k] + chance;
            firstArrivals[1][k + 1] = firstArrivals[1][k] + arrivals.timeLeft(k) + k * chance;
            firstArrivals[2][k + 1] = firstArrivals[2][k]
                    + arrivals.squaredTimeLeft(k)
                    + 2.0 * k * arrivals.timeLeft(k)
                    + chance * k * (k + serviceVariance);
        }
    }

    static Wait solve(double load, long buffer, PacketSize size) {
        if (buffer == 1) {
            return new Wait(0, 0, load / (1 + load));
        }
        double serviceVariance = size.variance() / (size.mean() * size.mean());
        if (ServiceArrivals.none(load, size) < SATURATED) {
            // Each service's first arrival takes the one free place.
            return new Wait(buffer - 1 - 1 / load, (buffer - 1) * serviceVariance + 1 / load / load, 1 - 1 / load);
        }
        return new FiniteBuffer(load, buffer, serviceVariance, new ServiceArrivals(load, size)).solve();
    }

    /** Returns the law of what accepted packets find, which is that of what departures leave behind. */
    static LongToDoubleFunction found(double load, long buffer, PacketSize size) {
        if (ServiceArrivals.none(load, size) < SATURATED) {
            return count -> count == buffer - 1 ? 1 : 0;
        }
        double[] left = new FiniteBuffer(load, buffer, 0, new ServiceArrivals(load, size)).leadingWeights();
        int last = left.length - 1;
        long further = buffer - 1 - last;
        double ratio = left[last] > 0 ? left[last] / left[last - 1] : 0;
        double shrink = ratio > 1 ? Math.pow(ratio, (double) -further) / left[last] : 1;
        LongToDoubleFunction rest = geometricRest(last, ratio, left[last], buffer);
        double restWeight = further > 0 && ratio > 0
                ? rest.applyAsDouble(ratio > 1 ? buffer - 1 : last + 1)
                        * GeometricRun.of(Math.min(ratio, 1 / ratio), further).weight()
                : 0;
        double total = Arrays.stream(left).sum() * shrink + restWeight;
        return count -> (count <= last ? left[(int) count] * shrink : rest.applyAsDouble(count)) / total;
    }

    /** Returns the weights after the last listed one. Growing ones are scaled so that the fullest is 1. */
    private static LongToDoubleFunction geometricRest(int last, double ratio, double lastWeight, long buffer) {
        return ratio > 1
                ? count -> Math.pow(ratio, (double) (count - (buffer - 1)))
                : count -> lastWeight * Math.pow(ratio, (double) (count - last));
    }

    private Wait solve() {
        double[] left = leadingWeights();
        int last = left.length - 1;
        long further = buffer - 1 - last;
        double ratio = left[last] > 0 ? left[last] / left[last - 1] : 0;
        double shrink = ratio > 1 ? Math.pow(ratio, (double) -further) / left[last] : 1;
        accepted = left[0] * shrink;
        first = -centre * accepted;
        second = centre * centre * accepted;
        for (int count = 0; count <= last; count++) {
            addServices(left[count] * shrink, Math.max(1, count));
        }
        if (further > 0 && ratio > 0) {
            addGeometricRest(last, ratio, left[last]);
        }
        double mean = first / accepted;
        return new Wait(centre + mean, Math.max(0, second / accepted - mean * mean), lost / (accepted + lost));
    }

    /** Returns the weights of 0, 1, 2 ... packets left behind, until their ratio has settled or the buffer is full. */
    private double[] leadingWeights() {
        double[] left = new double[64];
        left[0] = 1;
        int count = 1;
        for (int settled = 0; count < buffer && settled < SETTLED_STEPS && left[count - 1] > 1 / HUGE; count++) {
            left = count == left.length ? Arrays.copyOf(left, 2 * count) : left;
            double upward = left[0] * arrivals.after(count - 1);
            for (int from = Math.max(1, count - arrivals.reach()); from < count; from++) {
                upward += left[from] * arrivals.after(count - from);
            }
            left[count] = upward / arrivals.none();
            boolean steady = count > 2
                    && Math.abs(left[count] / left[count - 1] * (left[count - 2] / left[count - 1]) - 1) < SETTLED;
            settled = steady ? settled + 1 : 0;
            for (int i = 0; left[count] > HUGE && i <= count; i++) {
                left[i] /= HUGE;
            }
        }
        return Arrays.copyOf(left, count);
    }

    /** Adds the lengths after the last listed one: one by one near the top, where arrivals are lost, else as a run. */
    private void addGeometricRest(int last, double ratio, double lastWeight) {
        LongToDoubleFunction weight = geometricRest(last, ratio, lastWeight, buffer);
        long nearTop = Math.max(last + 1L, buffer - arrivals.reach());
        for (long count = nearTop; count < buffer; count++) {
            addServices(weight.applyAsDouble(count), count);
        }
        if (nearTop > last + 1) {
            GeometricRun run = GeometricRun.of(Math.min(ratio, 1 / ratio), nearTop - last - 1);
            long heaviest = ratio > 1 ? nearTop - 1 : last + 1;
            double mean = ratio > 1 ? heaviest - run.mean() : heaviest + run.mean();
            addAccepted(weight.applyAsDouble(heaviest) * run.weight(), mean, run.variance(), arrivals.reach());
        }
    }

    private void addServices(double weight, long startingWith) {
        int room = (int) Math.min(buffer - startingWith, arrivals.reach());
        addAccepted(weight, (double) startingWith, 0, room);
        lost += weight * arrivals.later(room - 1);
    }

    private void addAccepted(double weight, double meanStart, double startVariance, int room) {
        double ahead = meanStart - 1;
        double offset = ahead - centre;
        double count = firstArrivals[0][room];
        accepted += weight * count;
        first += weight * (offset * count + firstArrivals[1][room]);
        second += weight
                * ((offset * offset + startVariance + ahead * serviceVariance) * count
                        + 2 * offset * firstArrivals[1][room]
                        + firstArrivals[2][room]);
    }
}
