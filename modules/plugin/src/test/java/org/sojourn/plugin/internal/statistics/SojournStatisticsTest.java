package org.sojourn.plugin.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;
import org.sojourn.plugin.internal.TestWorkspace;

class SojournStatisticsTest {
    private final TestWorkspace line = TestWorkspace.line();
    private final SojournStatistics statistics = (SojournStatistics) Lookup.getDefault()
            .lookup(StatisticsController.class)
            .getBuilder(SojournStatistics.class)
            .getStatistics();

    @Test
    void writesColumnsAndGivesTheMeanLatency() {
        statistics.execute(line.model);

        assertThat(line.edge("ab").getAttribute("sojourn_traffic")).isEqualTo(500.0);
        // (500 × 8 + 200 × 3.25) / 700
        assertThat(statistics.value()).isEqualTo("6.64 ms");
    }

    @Test
    void badInputBecomesTheReportAndStaysText() {
        line.edge("ab").setAttribute("capacity", "<b>fast");

        statistics.execute(line.model);

        assertThat(statistics.getReport()).contains("&lt;b>fast").doesNotContain("<b>");
        assertThat(line.state.run()).isEmpty();
    }

    @Test
    void saysWhenItWasCancelled() {
        statistics.cancel();
        statistics.execute(line.model);

        assertThat(statistics.getReport()).contains("cancelled");
        assertThat(line.state.run()).isEmpty();
    }
}
