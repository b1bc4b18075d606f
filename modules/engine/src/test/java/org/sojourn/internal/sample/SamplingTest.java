package org.sojourn.internal.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class SamplingTest {
    @Property(tries = 30, seed = "1")
    void eventsComeInTheOrderOfAPriorityQueue(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        EventQueue queue = new EventQueue();
        PriorityQueue<Integer> reference = new PriorityQueue<>();
        for (int step = 0; step < 500; step++) {
            int time = random.nextInt(100);
            int action = reference.isEmpty() ? 0 : random.nextInt(4);
            if (action < 2) {
                queue.add(time, -time);
                reference.add(time);
                continue;
            }
            assertEquals(-reference.peek(), queue.first());
            assertEquals((double) reference.remove(), queue.firstTime());
            if (action == 2) {
                queue.removeFirst();
            } else {
                queue.replaceFirst(time, -time);
                reference.add(time);
            }
        }
        assertEquals(reference.size(), queue.size());
    }

    @Test
    void choicesFollowTheirWeights() {
        WeightedChoice choice = new WeightedChoice(new double[] {0, 1, 0, 6, 3, 0});
        int[] picked = new int[6];
        for (int i = 0; i < 1000; i++) {
            picked[choice.pick((i + 0.5) / 1000)]++;
        }
        assertEquals("[0, 100, 0, 600, 300, 0]", Arrays.toString(picked));
        assertEquals(1, choice.pick(0));
        assertEquals(4, choice.pick(Math.nextDown(1.0)));
    }

    @Test
    void aTallyGivesStudentsIntervalOfItsBatchMeans() {
        RandomStream random = new RandomStream(1, 0);
        Tally tally = new Tally();
        SummaryStatistics values = new SummaryStatistics();
        SummaryStatistics batchMeans = new SummaryStatistics();
        for (int batch = 0; batch < Tally.BATCHES; batch++) {
            double sum = 0;
            for (int i = 0; i < 50; i++) {
                double value = 1e6 + random.exponential(1e-3);
                tally.add(batch, value);
                values.addValue(value);
                sum += value - 1e6;
            }
            batchMeans.addValue(sum / 50);
        }
        assertEquals(values.getMean(), tally.mean().value(), 1e-8);
        assertEquals(values.getStandardDeviation(), tally.standardDeviation().value(), 1e-8);
        assertEquals(
                2.093024 * batchMeans.getStandardDeviation() / Math.sqrt(20),
                tally.mean().halfWidth(),
                1e-10);
        assertEquals(0, tally.totalCount().halfWidth());
    }

    @Test
    void theSketchMatchesASortedCopyIntoTheTail() {
        RandomStream random = new RandomStream(2, 0);
        double[] values = new double[300_000];
        QuantileSketch sketch = new QuantileSketch();
        for (int i = 0; i < values.length; i++) {
            values[i] = random.exponential(1);
            sketch.add(values[i]);
        }
        Arrays.sort(values);
        for (double level : new double[] {0.01, 0.1, 0.5, 0.9, 0.99, 0.999, 0.9999}) {
            double exact = values[(int) Math.round(level * values.length) - 1];
            assertEquals(exact, sketch.quantile(level), 0.005 * exact);
        }
    }

    @Test
    void atomsAreExactAmongOtherValues() {
        RandomStream random = new RandomStream(3, 0);
        QuantileSketch sketch = new QuantileSketch();
        for (int i = 0; i < 100_000; i++) {
            double step = random.nextDouble() < 0.5 ? 10 : 30;
            sketch.add(step + (random.nextDouble() < 0.4 ? 0 : random.exponential(0.001)));
        }
        assertEquals(10, sketch.quantile(0.19));
        assertEquals(30, sketch.quantile(0.52));
        assertEquals(30, sketch.quantile(0.69));
        assertEquals(30 + 0.001 * Math.log(3), sketch.quantile(0.9), 3e-5);
    }

    @Test
    void aQuantileBeyondTheSampleHasNoInterval() {
        Quantiles quantiles = new Quantiles(new double[] {0.5, 0.999});
        for (int i = 0; i < 200; i++) {
            quantiles.add(i / 10, i * 37 % 200);
        }
        assertEquals(99, quantiles.get(0).value(), 1);
        assertTrue(quantiles.get(0).halfWidth() > 10);
        assertTrue(Double.isNaN(quantiles.get(1).halfWidth()));
    }
}
