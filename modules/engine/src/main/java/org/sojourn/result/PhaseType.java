package org.sojourn.result;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.AbstractRealDistribution;
import org.apache.commons.math3.exception.OutOfRangeException;
import org.apache.commons.math3.random.Well19937c;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;

/**
 * PH(p, λ) of Chen, Liang and Tao: a sum of independent phases, of which the i-th is exponential with <em>rate</em>
 * λ(i) with chance p(i), and is otherwise skipped. With every chance 1 it is the hypoexponential distribution.
 *
 * <pre>{@code
 * PhaseType delay = PhaseType.of(new double[] {0.7, 0.7, 1}, new double[] {0.3, 0.3, 0.5});
 * double p99 = delay.inverseCumulativeProbability(0.99);
 * double late = delay.tail(100);
 * }</pre>
 *
 * <p>Probabilities are sums of positive terms, so they keep their relative accuracy in both tails, whether the rates
 * are equal, nearly equal or far apart. Unless some chance is 1 there is an atom at 0, which the density leaves out.
 * Sampling starts from seed 1, and is the one thing that is not safe from several threads.
 */
public final class PhaseType extends AbstractRealDistribution {
    private static final long serialVersionUID = 1L;
    private static final int MOST_EVALUATIONS = 1000;

    private final double[] chances;
    private final double[] rates;

    private PhaseType(double[] chances, double[] rates) {
        super(new Well19937c(1));
        int[] taken =
                IntStream.range(0, rates.length).filter(i -> chances[i] > 0).toArray();
        this.chances = Arrays.stream(taken).mapToDouble(i -> chances[i]).toArray();
        this.rates = Arrays.stream(taken).mapToDouble(i -> rates[i]).toArray();
    }

    /**
     * Returns the distribution with these phases.
     *
     * @throws InputException unless there is a chance from 0 to 1 for each rate, and the rates are finite and positive
     */
    public static PhaseType of(double[] chances, double[] rates) {
        if (chances.length != rates.length) {
            throw new InputException("There are " + Words.count(chances.length, "chance") + " and "
                    + Words.count(rates.length, "rate") + ". Give one chance for each rate.");
        }
        for (int i = 0; i < rates.length; i++) {
            if (!(chances[i] >= 0 && chances[i] <= 1 && rates[i] > 0 && Double.isFinite(rates[i]))) {
                throw new InputException("Phase " + (i + 1) + " has chance " + Words.exact(chances[i]) + " and rate "
                        + Words.exact(rates[i]) + ". Give a chance from 0 to 1 and a finite rate above 0.");
            }
        }
        return new PhaseType(chances, rates);
    }

    /** Returns the sum of exponential times with these rates: a path's delay when lengths are redrawn. */
    public static PhaseType hypoexponential(double... rates) {
        return of(Arrays.stream(rates).map(rate -> 1).toArray(), rates);
    }

    /** Returns the chance of a value above x, computed directly. */
    public double tail(double x) {
        return x < 0
                ? 1
                : Math.min(1, Arrays.stream(phasesAt(x), 0, rates.length).sum());
    }

    @Override
    public double cumulativeProbability(double x) {
        return x < 0 ? 0 : Math.min(1, phasesAt(x)[rates.length]);
    }

    @Override
    public double probability(double x) {
        return x == 0 ? cumulativeProbability(0) : 0;
    }

    @Override
    public double density(double x) {
        if (x < 0) {
            return 0;
        }
        double[] phases = phasesAt(x);
        double density = 0;
        for (int i = 0; i < rates.length; i++) {
            density = density * (1 - chances[i]) + phases[i] * rates[i];
        }
        return density;
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        if (!(p >= 0 && p <= 1)) {
            throw new OutOfRangeException(p, 0, 1);
        }
        if (p <= probability(0)) {
            return 0;
        }
        if (p == 1) {
            return Double.POSITIVE_INFINITY;
        }
        double high = getNumericalMean();
        while (excess(high, p) < 0) {
            high *= 2;
        }
        double low = high / 2;
        while (low > 0 && excess(low, p) > 0) {
            high = low;
            low /= 2;
        }
        return new BrentSolver(1e-14, Double.MIN_VALUE, 0).solve(MOST_EVALUATIONS, x -> excess(x, p), low, high);
    }

    /** Compares on the side of the smaller probability, which is the accurate one. */
    private double excess(double x, double p) {
        return p < 0.5 ? cumulativeProbability(x) - p : (1 - p) - tail(x);
    }

    private double[] phasesAt(double x) {
        return new PhaseChain(chances, rates).at(x);
    }

    @Override
    public double getNumericalMean() {
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> chances[i] / rates[i])
                .sum();
    }

    @Override
    public double getNumericalVariance() {
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> chances[i] * (2 - chances[i]) / rates[i] / rates[i])
                .sum();
    }

    /** Returns the mean of the value raised to a power of 0 or more. */
    public double moment(int power) {
        if (power < 0) {
            throw new InputException("The power is " + power + ". Give 0 or more.");
        }
        double[] moments = new double[power + 1];
        moments[0] = 1;
        for (int i = 0; i < rates.length; i++) {
            double ifTaken = 1;
            for (int n = 1; n <= power; n++) {
                ifTaken = moments[n] + n * ifTaken / rates[i];
                moments[n] += chances[i] * (ifTaken - moments[n]);
            }
        }
        return moments[power];
    }

    @Override
    public double sample() {
        double sum = 0;
        for (int i = 0; i < rates.length; i++) {
            sum -= random.nextDouble() < chances[i] ? Math.log1p(-random.nextDouble()) / rates[i] : 0;
        }
        return sum;
    }

    @Override
    public double getSupportLowerBound() {
        return 0;
    }

    @Override
    public double getSupportUpperBound() {
        return rates.length == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still requires it.
    public boolean isSupportLowerBoundInclusive() {
        return true;
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still requires it.
    public boolean isSupportUpperBoundInclusive() {
        return false;
    }

    @Override
    public boolean isSupportConnected() {
        return true;
    }
}
