package org.sojourn.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.model.InputException;

class PhaseTypeTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-13})
    void equalAndNearlyEqualRatesAreErlangInBothTails(double gap) {
        PhaseType law = PhaseType.hypoexponential(
                IntStream.range(0, 30).mapToDouble(i -> 2 + i * gap).toArray());
        for (double x : new double[] {0.01, 3, 15, 60, 300}) {
            assertEquals(1, law.cumulativeProbability(x) / Gamma.regularizedGammaP(30, 2 * x), 1e-9);
            assertEquals(1, law.tail(x) / Gamma.regularizedGammaQ(30, 2 * x), 1e-9);
            assertEquals(1, law.density(x) / new GammaDistribution(30, 0.5).density(x), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 1e4, 1e15})
    void twoPhasesMatchPartialFractionsHoweverFarApart(double fast) {
        PhaseType law = PhaseType.of(new double[] {0.4, 0.75}, new double[] {fast, 1});
        for (double x : new double[] {0, 0.1, 2, 50}) {
            double both = (fast * Math.exp(-x) - Math.exp(-fast * x)) / (fast - 1);
            assertEquals(1, law.tail(x) / (0.3 * both + 0.1 * Math.exp(-fast * x) + 0.45 * Math.exp(-x)), 1e-12);
        }
    }

    @Test
    void onePhaseHasAnAtomAndKnownQuantiles() {
        PhaseType law = PhaseType.of(new double[] {0.8, 0}, new double[] {2, 5});
        assertEquals(0.2, law.probability(0), 1e-15);
        assertEquals(0, law.inverseCumulativeProbability(0.1));
        assertEquals(Math.log(0.8 / 0.7) / 2, law.inverseCumulativeProbability(0.3), 1e-13);
        assertEquals(Math.log(0.8 * 0x1p40) / 2, law.inverseCumulativeProbability(1 - 0x1p-40), 1e-11);
        assertEquals(0.8 * 6 / 8, law.moment(3), 1e-15);
        assertEquals(1.6 * Math.exp(-2), law.density(1), 1e-15);
    }

    @Test
    void samplesHaveItsMoments() {
        PhaseType law = PhaseType.of(new double[] {0.3, 1, 0.6}, new double[] {0.5, 2, 2});
        double[] sample = law.sample(200_000);
        double mean = Arrays.stream(sample).average().orElseThrow();
        double square = Arrays.stream(sample).map(x -> x * x).average().orElseThrow();
        assertEquals(mean, law.getNumericalMean(), 0.015);
        assertEquals(square, law.moment(2), 0.15);
        assertEquals(square - mean * mean, law.getNumericalVariance(), 0.1);
    }

    @Test
    void badPhasesAreRefused() {
        assertThrows(InputException.class, () -> PhaseType.hypoexponential(1, Double.NaN));
        assertThrows(InputException.class, () -> PhaseType.of(new double[] {1.5}, new double[] {1}));
        assertThrows(InputException.class, () -> PhaseType.of(new double[] {1}, new double[] {1, 2}));
    }
}
