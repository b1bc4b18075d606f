package org.sojourn.internal.tree;

import java.util.function.DoubleSupplier;
import org.sojourn.internal.sample.Tally;

/** Measures the occupancy of one queue over time. */
final class Meter {
    final Tally occupancy = new Tally();
    final Tally overflow = new Tally();
    private final double service;
    private final long limit;

    Meter(double service, long limit) {
        this.service = service;
        this.limit = limit;
    }

    /** Starts empty at time 0, and measures between two times. */
    void run(DoubleSupplier arrivals, int batch, double from, double to) {
        double now = 0;
        double arrival = arrivals.getAsDouble();
        double departure = Double.POSITIVE_INFINITY;
        long held = 0;
        while (now < to) {
            double next = Math.min(arrival, departure);
            double services = (Math.min(next, to) - Math.max(now, from)) / service;
            // A packet that comes as another leaves can overlap it by rounding.
            if (services > 1e-6) {
                occupancy.add(batch, (double) held, services);
                overflow.add(batch, held > limit ? 1 : 0, services);
            }
            now = next;
            if (departure <= arrival) {
                departure = --held > 0 ? now + service : Double.POSITIVE_INFINITY;
            } else {
                departure = held++ > 0 ? departure : now + service;
                arrival = arrivals.getAsDouble();
            }
        }
    }
}
