package org.sojourn.internal.refine;

import org.sojourn.internal.queue.Wait;

/**
 * The factors that take a run's luck out of one queue's stays: control variates, in ratio form. How closely the queue
 * follows its {@link Twins twin} is found by regression over the run's batches.
 */
final class Luck {
    private final Powers real = new Powers();
    private final Powers twin = new Powers();
    private final Fit ofMeans = new Fit();
    private final Fit ofSquares = new Fit();
    private boolean twinIsPoisson = true;
    private double openWithTransmission;
    private double withTransmission;
    private double onMean = 1;
    private double onDeviation = 1;

    /** Takes a stay, and by how much the transmission that a kept length adds to it exceeds the mean. */
    void addReal(double stay, double extraTransmission) {
        real.add(stay);
        openWithTransmission += stay * extraTransmission;
    }

    void addTwin(double wait) {
        twin.add(wait);
    }

    /** A packet that crosses the link twice reaches the twin twice at once, which the formulas do not describe. */
    void ignoreTwin() {
        twinIsPoisson = false;
    }

    void endBatch(boolean measured) {
        if (measured) {
            ofMeans.add(twin.first, real.first);
            ofSquares.add(twin.second, real.second);
            withTransmission += openWithTransmission;
        }
        openWithTransmission = 0;
        real.endBatch(measured);
        twin.endBatch(measured);
    }

    void finish(Wait exact) {
        if (twinIsPoisson && !exact.isOverloaded() && twin.variance() > 0 && exact.variance() > 0) {
            onMean = Math.pow(exact.mean() / twin.mean(), ofMeans.elasticity());
            onDeviation = Math.pow(exact.variance() / twin.variance(), ofSquares.elasticity() / 2);
        }
    }

    double onMean() {
        return onMean;
    }

    double onDeviation() {
        return onDeviation;
    }

    double packets() {
        return real.allCount;
    }

    double mean() {
        return onMean * real.mean();
    }

    /** Returns the variance of the stay, plus twice its covariance with the transmission of a kept length. */
    double varianceWithTransmission() {
        return onDeviation * onDeviation * real.variance() + 2 * withTransmission / real.allCount;
    }

    /** Sums of the powers 0, 1 and 2: of the open batch, and of all that were measured. */
    private static final class Powers {
        private double count;
        private double first;
        private double second;
        private double allCount;
        private double allFirst;
        private double allSecond;

        void add(double value) {
            count++;
            first += value;
            second += value * value;
        }

        void endBatch(boolean measured) {
            if (measured) {
                allCount += count;
                allFirst += first;
                allSecond += second;
            }
            count = 0;
            first = 0;
            second = 0;
        }

        double mean() {
            return allFirst / allCount;
        }

        double variance() {
            return Math.max(0, allSecond / allCount - mean() * mean());
        }
    }

    private static final class Fit {
        private double count;
        private double sumX;
        private double sumY;
        private double sumXx;
        private double sumXy;

        void add(double x, double y) {
            count++;
            sumX += x;
            sumY += y;
            sumXx += x * x;
            sumXy += x * y;
        }

        /** Returns by how many percent y rises when x does by one, kept from 0 to 1. */
        double elasticity() {
            double elasticity = (sumXy - sumX * sumY / count) / (sumXx - sumX * sumX / count) * sumX / sumY;
            return elasticity > 0 ? Math.min(1, elasticity) : 0;
        }
    }
}
