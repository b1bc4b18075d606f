package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

/** Short forms for the settings and comparisons that most tests need. */
final class Checks {
    static final Settings BY_WEIGHTS = Settings.defaults().with(Setting.ROUTING, Routing.WEIGHTS);

    /** At 1000 bytes a packet, this capacity sends one in a millisecond. */
    static final double PACKET_PER_MILLI = 8e6;

    private Checks() {}

    static Settings sending(Demand... demands) {
        return sending(List.of(demands));
    }

    static Settings sending(List<Demand> demands) {
        return Settings.defaults().with(Setting.DEMANDS, Demands.of(demands));
    }

    static double summary(Result result, String column) {
        return result.summary().number(column, 0);
    }

    static double pair(Result result, String column, int row) {
        return result.pairs().orElseThrow().number(column, row);
    }

    static double total(ResultTable table, IntToDoubleFunction value) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(value)
                .filter(Double::isFinite)
                .sum();
    }

    static void assertClose(double actual, double expected) {
        assertClose(actual, expected, 1e-8);
    }

    /** Two empty cells are equal too. */
    static void assertClose(double actual, double expected, double relative) {
        if (Double.isNaN(expected)) {
            assertThat(actual).isNaN();
        } else {
            assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected) + 1e-12));
        }
    }
}
