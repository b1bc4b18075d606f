package org.sojourn.report.internal.outcome;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.Progress;
import org.sojourn.report.internal.Lines;
import org.sojourn.result.Analysis;

class CurvesTest {
    private final Analysis analysis = Lines.analyzed(Demand.packets("a", "b", 400));

    @Test
    void theLoadCurveIsThatOfMm1UpToSaturation() {
        LoadCurve curve = LoadCurve.of(analysis, Progress.NONE).orElseThrow();
        assertThat(curve.saturation()).isCloseTo(2.5, within(1e-12));
        assertThat(curve.factors()).contains(1).hasSizeGreaterThan(8);
        for (int i = 0; i < curve.factors().length; i++) {
            assertThat(curve.latencies()[i]).isCloseTo(2 + 1000 / (1000 - 400 * curve.factors()[i]), within(1e-8));
        }
    }

    @Test
    void theTailIsExponentialAfterTheFixedDelay() {
        TailCurve curve = new TailCurve(analysis.delayLaw(Progress.NONE).orElseThrow(), Progress.NONE);
        double[] times = curve.times();
        assertThat(curve.chances()[times.length - 1]).isLessThan(TailCurve.RAREST);
        for (int i = 0; i < times.length; i++) {
            assertThat(curve.chances()[i]).isCloseTo(Math.min(1, Math.exp(-0.6 * (times[i] - 2))), withinPercentage(1));
        }
    }

    @Test
    void anExtraThatRunsOutOfTimeIsLeftOutButCancellingStillCancels() {
        Duration none = Duration.ofSeconds(-1);
        assertThat(Allowance.within(none, Progress.NONE, allowed -> LoadCurve.of(analysis, allowed)))
                .isEmpty();
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> Allowance.within(none, cancelled, allowed -> LoadCurve.of(analysis, allowed)))
                .isInstanceOf(CancellationException.class);
    }
}
