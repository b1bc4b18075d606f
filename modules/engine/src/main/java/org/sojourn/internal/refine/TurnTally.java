package org.sojourn.internal.refine;

/**
 * The packets of one size class at one turn: their stay there, their <em>last</em> stay before it, and the sum of their
 * <em>older</em> stays. Two things explain part of those, and are taken out of every covariance: a packet's size about
 * its class's mean, and its <em>age</em>, since packets bunch more with every queue that they pass.
 */
final class TurnTally {
    /** Fewer packets than this say nothing of a variance. */
    private static final int FEWEST = 4;
    /** This many packets' worth of belief that a slope is 0 keeps one from a few packets in bounds. */
    private static final int RIDGE = 2;
    /** The tie that any older stay is granted, as a share of the last stay's variance. */
    private static final double LEAST_TIE = 0.2;

    private static final double MOST_OF_USUAL_TIE = 4;

    /** Age runs from 0 to 1, and is a half after this many queues. */
    private static final double HALF_AGE = 3;

    private static final double AGE_VARIANCE = 0.1;

    private final Cause size = new Cause();
    private final Cause age = new Cause();

    // Sums while the run lasts; means and covariances after it.
    private double count;
    private double withOlder;
    private double stay;
    private double last;
    private double older;
    private double stayStay;
    private double stayLast;
    private double stayOlder;
    private double lastLast;
    private double lastOlder;

    void add(double ofStay, Trail trail) {
        count++;
        withOlder += trail.queues > 1 ? 1 : 0;
        stay += ofStay;
        last += trail.last;
        older += trail.older;
        stayStay += ofStay * ofStay;
        stayLast += ofStay * trail.last;
        stayOlder += ofStay * trail.older;
        lastLast += trail.last * trail.last;
        lastOlder += trail.last * trail.older;
        size.add(trail.size, ofStay, trail);
        age.add(ageAfter(trail.queues), ofStay, trail);
    }

    /** Bunching is quick at first and then slows. */
    private static double ageAfter(int queues) {
        return queues / (queues + HALF_AGE);
    }

    void finish(double sizeVariance) {
        if (!isKnown()) {
            return;
        }
        stayStay -= stay * stay / count;
        stayLast -= stay * last / count;
        stayOlder -= stay * older / count;
        lastLast -= last * last / count;
        lastOlder -= last * older / count;
        takeOut(size, sizeVariance);
        takeOut(age, AGE_VARIANCE);
        stayStay /= count - 1;
        stayLast /= count - 1;
        stayOlder /= count - 1;
        lastLast /= count - 1;
        lastOlder /= count - 1;
        stay /= count;
        withOlder /= count;
    }

    private void takeOut(Cause cause, double usualVariance) {
        cause.mean = cause.sum / count;
        if (usualVariance > 0) {
            double spread = cause.squares - cause.mean * cause.sum + RIDGE * usualVariance;
            double onStay = cause.timesStay - cause.mean * stay;
            double onLast = cause.timesLast - cause.mean * last;
            double onOlder = cause.timesOlder - cause.mean * older;
            stayStay -= onStay * onStay / spread;
            stayLast -= onStay * onLast / spread;
            stayOlder -= onStay * onOlder / spread;
            lastLast -= onLast * onLast / spread;
            lastOlder -= onLast * onOlder / spread;
            cause.slope = onStay / spread;
        }
    }

    boolean isKnown() {
        return count >= FEWEST;
    }

    /** Returns the mean stay of the class's packets that have passed this many queues. */
    double mean(int queuesBefore) {
        return stay - size.slope * size.mean + age.slope * (ageAfter(queuesBefore) - age.mean);
    }

    /** Returns how much longer the stay is for each further bit. */
    double slope() {
        return size.slope;
    }

    double variance() {
        return Math.max(0, stayStay);
    }

    double covarianceWithLast() {
        return stayLast;
    }

    /**
     * Returns the covariance with the older stays of one route. The turn's packets come by many routes, and those whose
     * last stay is tied most to their older ones have been together longest: they get the larger part of what was seen.
     *
     * @param tie the route's covariance of its last stay with those before
     */
    double covarianceWithOlder(double tie) {
        double least = LEAST_TIE * lastLast;
        double usual = Math.max(0, lastOlder) + least * withOlder;
        return usual > 0 ? stayOlder * Math.min(MOST_OF_USUAL_TIE, (Math.max(0, tie) + least) / usual) : 0;
    }

    /** The sums for a regression on one thing that is known of a packet. */
    private static final class Cause {
        private double sum;
        private double squares;
        private double timesStay;
        private double timesLast;
        private double timesOlder;
        private double mean;
        private double slope;

        void add(double value, double ofStay, Trail trail) {
            sum += value;
            squares += value * value;
            timesStay += value * ofStay;
            timesLast += value * trail.last;
            timesOlder += value * trail.older;
        }
    }
}
