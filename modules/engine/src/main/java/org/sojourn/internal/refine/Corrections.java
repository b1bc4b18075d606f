package org.sojourn.internal.refine;

import java.util.List;
import org.sojourn.internal.packets.Walks;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/**
 * A sender's delay twice over, on the same routes: as the formulas have it, and as two pilots measured it. Only the
 * difference is used, so a sample of the routes serves where a sender has many.
 */
final class Corrections {
    private static final int MOST_COMPARED = 4000;

    final Mixture plain = new Mixture();
    final Mixture refined = new Mixture();
    final Trust inLatency;
    final Trust inJitter;

    private final Stays stays;
    private final SizeClasses sizes;
    private final Walks walks;
    private final List<Pilot> pilots;
    private final int routesPerSender;
    private final long seed;
    private final Route route;
    private final RouteStays byFormulas;
    private final RouteStays one;
    private final RouteStays other;
    private final Mixture ofOne = new Mixture();
    private final Mixture ofOther = new Mixture();

    Corrections(Stays stays, Walks walks, List<Pilot> pilots, int routesPerSender) {
        this(stays, walks, pilots, routesPerSender, new Trust(), new Trust());
    }

    private Corrections(
            Stays stays, Walks walks, List<Pilot> pilots, int routesPerSender, Trust inLatency, Trust inJitter) {
        this.inLatency = inLatency;
        this.inJitter = inJitter;
        this.stays = stays;
        this.walks = walks;
        this.pilots = pilots;
        this.routesPerSender = routesPerSender;
        sizes = stays.sizes;
        seed = stays.state.scenario().settings().get(Setting.SEED);
        route = new Route(stays, walks);
        byFormulas = new RouteStays(stays);
        one = new RouteStays(stays);
        other = new RouteStays(stays);
    }

    /** Returns the same corrections for use on another thread. */
    Corrections copy() {
        return new Corrections(stays, walks, pilots, routesPerSender, inLatency, inJitter);
    }

    /** Finds the trust in the pilots, by setting them against each other on senders from all over the network. */
    void weigh(Progress progress) {
        int count = walks.senders().count();
        RandomStream random = new RandomStream(seed, 0);
        for (int i = 0; i < Math.min(count, MOST_COMPARED); i++) {
            progress.checkCancelled();
            compare(count <= MOST_COMPARED ? i : random.nextInt(count));
        }
    }

    private void compare(int sender) {
        plain.clear();
        ofOne.clear();
        ofOther.clear();
        forEachRoute(sender, routesPerSender, () -> {
            add(plain, byFormulas);
            add(ofOne, one);
            add(ofOther, other);
        });
        if (!plain.isEmpty()) {
            inLatency.add(ofOne.mean() / plain.mean() - 1, ofOther.mean() / plain.mean() - 1);
            inJitter.add(
                    Math.sqrt(ofOne.variance() / plain.variance()) - 1,
                    Math.sqrt(ofOther.variance() / plain.variance()) - 1);
        }
    }

    /** Fills {@link #plain} and {@link #refined} for a sender. They stay empty if no route of it was found. */
    void describe(int sender) {
        describe(sender, routesPerSender);
    }

    /** Does the same on fewer routes, since a percentile costs far more for each than a moment does. */
    void sketch(int sender) {
        describe(sender, Math.max(2, routesPerSender / 16));
    }

    private void describe(int sender, int routes) {
        plain.clear();
        refined.clear();
        forEachRoute(sender, routes, () -> {
            add(plain, byFormulas);
            blend();
            add(refined, one);
        });
    }

    /** Returns how much of a measured change in a mean to apply. */
    private double meanFactor() {
        return stays.meansAreExact ? 0 : inLatency.factor();
    }

    private void forEachRoute(int sender, int routes, Runnable action) {
        int wanted = walks.hasOneRoute(sender) ? 1 : routes;
        RandomStream keys = new RandomStream(seed, ~(long) sender);
        for (int tries = 0, found = 0; found < wanted && tries < 64 + 8 * wanted; tries++) {
            if (!route.follow(sender, keys.nextLong())) {
                continue;
            }
            found++;
            byFormulas.byFormulas(route);
            if (Double.isFinite(byFormulas.mean[0])) {
                one.asMeasured(route, pilots.get(0));
                other.asMeasured(route, pilots.get(1));
                action.run();
            }
        }
    }

    /** Leaves in {@link #one} the trusted part of both pilots. How stays vary with size is a matter of jitter. */
    private void blend() {
        double measured = 0;
        for (int c = 0; c < sizes.count(); c++) {
            measured += sizes.share(c) * (one.mean[c] + other.mean[c]) / 2;
        }
        double level = byFormulas.mean[0] + meanFactor() * (measured - byFormulas.mean[0]);
        double trust = inJitter.factor();
        for (int c = 0; c < sizes.count(); c++) {
            double relative = measured > 0 ? (one.mean[c] + other.mean[c]) / 2 / measured : 1;
            one.mean[c] = level * (1 + trust * (relative - 1));
            one.variance[c] = (1 - trust) * byFormulas.variance[c] + trust * (one.variance[c] + other.variance[c]) / 2;
        }
    }

    private void add(Mixture mixture, RouteStays sums) {
        double fixedFloor = Mixture.floorOf(route.fixedMean, Math.sqrt(route.fixedVariance));
        for (int c = 0; c < sizes.count(); c++) {
            mixture.add(
                    route.survival * sizes.share(c),
                    fixedFloor + route.timePerBit * sizes.least(c),
                    route.fixedMean + route.timePerBit * sizes.mean(c) + sums.mean[c],
                    route.fixedVariance + sums.variance[c]);
        }
    }
}
