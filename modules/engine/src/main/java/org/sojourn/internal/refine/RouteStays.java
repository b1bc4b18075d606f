package org.sojourn.internal.refine;

import java.util.Arrays;

/** The sum of the stays along one route, for each size class. It is refilled. */
final class RouteStays {
    final double[] mean;
    /** The variance of the stays and of the transmissions that go with them. */
    final double[] variance;

    private final Stays stays;
    private final double[] slope;
    /** The covariance of the latest stay with all before it. */
    private final double[] tie;
    /** The variance with the run's luck left in. */
    private final double[] unscaled;

    RouteStays(Stays stays) {
        this.stays = stays;
        mean = new double[stays.sizes.count()];
        variance = new double[mean.length];
        slope = new double[mean.length];
        tie = new double[mean.length];
        unscaled = new double[mean.length];
    }

    void byFormulas(Route route) {
        clear();
        for (int i = 0; i < route.queues.size(); i++) {
            for (int c = 0; c < mean.length; c++) {
                addFormula(route.queues.get(i), route.rank, c);
            }
        }
        addSizes(route);
    }

    void asMeasured(Route route, Pilot pilot) {
        clear();
        int last = Turns.NONE;
        for (int i = 0; i < route.queues.size(); i++) {
            int queue = route.queues.get(i);
            int turn = pilot.turns.find(last, queue, route.rank);
            Luck luck = pilot.luck[queue];
            double scale = luck.onDeviation();
            for (int c = 0; c < mean.length; c++) {
                if (turn == Turns.NONE || !pilot.turns.tally(turn, c).isKnown()) {
                    addFormula(queue, route.rank, c);
                    continue;
                }
                TurnTally tally = pilot.turns.tally(turn, c);
                tie[c] = tally.covarianceWithLast() + (i > 1 ? tally.covarianceWithOlder(tie[c]) : 0);
                mean[c] += luck.onMean() * tally.mean(i);
                slope[c] += tally.slope();
                double scaleSoFar = variance[c] > 0 && unscaled[c] > 0 ? Math.sqrt(variance[c] / unscaled[c]) : 1;
                variance[c] += scale * (scale * tally.variance() + 2 * scaleSoFar * tie[c]);
                unscaled[c] += tally.variance() + 2 * tie[c];
            }
            last = queue;
        }
        addSizes(route);
    }

    private void clear() {
        Arrays.fill(mean, 0);
        Arrays.fill(variance, 0);
        Arrays.fill(slope, 0);
        Arrays.fill(unscaled, 0);
    }

    private void addFormula(int queue, int rank, int sizeClass) {
        mean[sizeClass] += stays.mean(queue, rank);
        variance[sizeClass] += stays.variance(queue, rank);
        unscaled[sizeClass] += stays.variance(queue, rank);
        tie[sizeClass] = 0;
    }

    private void addSizes(Route route) {
        for (int c = 0; c < mean.length; c++) {
            double perBit = route.timePerBit + slope[c];
            mean[c] = Math.max(0, mean[c]);
            variance[c] = Math.max(0, variance[c]) + perBit * perBit * stays.sizes.variance(c);
        }
    }
}
