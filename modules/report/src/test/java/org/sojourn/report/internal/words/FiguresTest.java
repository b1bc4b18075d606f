package org.sojourn.report.internal.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.sojourn.report.internal.table.DerivedColumn;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;

class FiguresTest {
    private static ResultColumn column(Measure measure, String unit, double value) {
        return new DerivedColumn("x", "X", unit, measure, row -> value);
    }

    @Test
    void choosesAFittingUnit() {
        assertThat(Figures.text(column(Measure.TIME, "ms", 12.345), 0)).isEqualTo("12.3 ms");
        assertThat(Figures.text(column(Measure.TIME, "ms", 0.0042), 0)).isEqualTo("4.2 µs");
        assertThat(Figures.text(column(Measure.TIME, "ms", 7.2e6), 0)).isEqualTo("120 min");
        assertThat(Figures.text(column(Measure.TIME, "min", 0.5), 0)).isEqualTo("0.5 min");
        assertThat(Figures.text(column(Measure.BIT_RATE, "bit/s", 9.9996e8), 0)).isEqualTo("1 Gbit/s");
        assertThat(Figures.text(column(Measure.PACKET_RATE, "packets/s", 1 / 300.0), 0))
                .isEqualTo("12/h");
        assertThat(Figures.text(column(Measure.TIME, "ms", Double.POSITIVE_INFINITY), 0))
                .isEqualTo("–");
    }

    @Test
    void aQueueJustShortOfFullDoesNotReadAsFull() {
        assertThat(Figures.percent(0.99996)).isEqualTo("99.996 %");
        assertThat(Figures.times(1 / 1.0004)).isEqualTo("×0.9996");
        assertThat(Figures.percent(1)).isEqualTo("100 %");
    }

    @Test
    void cellsKeepThreeDigits() {
        assertThat(Figures.cell(column(Measure.FRACTION, "", 0.89), 0)).isEqualTo("89.0 %");
        assertThat(Figures.cell(column(Measure.TIME, "ms", 2.3), 0)).isEqualTo("2.30 ms");
        assertThat(Figures.cell(column(Measure.TIME, "ms", 230), 0)).isEqualTo("230 ms");
    }

    @Property(seed = "1", tries = 300)
    void aNumberReadsBackToThreeDigits(@ForAll @DoubleRange(min = -14, max = 14) @Scale(4) double exponent) {
        double value = Math.pow(10, exponent);
        assertThat(Double.parseDouble(Figures.number(value).replace(",", ""))).isCloseTo(value, withinPercentage(0.5));
    }
}
