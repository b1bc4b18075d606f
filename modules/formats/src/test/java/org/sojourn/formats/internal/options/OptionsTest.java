package org.sojourn.formats.internal.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ROUTING|ECMP|ecmp",
                "METRIC|inverse-capacity|inverse-capacity",
                "DEMANDS|gravity:People|gravity:People",
                "TO|a|a",
                "SCALE|2.50|2.5",
                "LOAD|80%|0.8",
                "FOCUS|a|a",
                "NO_REVISIT|true|true",
                "PACKET_SIZE|300:1,1700:1|300:0.5,1700:0.5",
                "PACKET_SIZE|fixed:1500 B|fixed:1500",
                "LENGTHS|redrawn|redrawn",
                "REFINE|true|true",
                "PERCENTILES|p50, 99.999|50,99.999",
                "DEADLINE|1.5 s|1500",
                "SUM|km, toll|km,toll",
                "SEED|-9007199254740993|-9007199254740993",
                "TIME_UNIT|µs|us",
                "PACKETS|4M|4000000",
                "BUDGET|2G|2000000000",
                "MAX_LATENCY|20|20",
                "SYMMETRIC|true|true",
                "GAP|1e-4|0.0001",
                "SELFISH|true|true",
                "GOAL|hops|hops",
                "OF|nodes|nodes",
                "ROOT|a|a",
                "SOURCES|on-off:10ms,1s|on-off:10,1000",
                "OVERFLOW|0|0"
            })
    void turnsTextIntoSettingsAndBack(Option option, String typed, String canonical) {
        assertEquals(
                Options.NONE.with(option, canonical),
                Options.of(Options.NONE.with(option, typed).settings()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ROUTING|ospf",
                "SCALE|-1",
                "SCALE|NaN",
                "LOAD|1,500",
                "PACKET_SIZE|1500",
                "PERCENTILES|50,100",
                "DEADLINE|soon",
                "PACKETS|2.5",
                "SOURCES|on-off:10",
                "TIME_UNIT|ns",
                "DEMANDS|all"
            })
    void namesTheOptionAndTheValueOfAMistake(Option option, String typed) {
        String problem = String.valueOf(Options.NONE.with(option, typed).problem(option));
        assertTrue(problem.contains(option.flag() + " is \"" + typed + '"'), problem);
    }

    @Test
    void refusesRivalOptions() {
        assertNotNull(
                Options.NONE.with(Option.SCALE, "2").with(Option.LOAD, "0.5").problem(Option.LOAD));
    }
}
