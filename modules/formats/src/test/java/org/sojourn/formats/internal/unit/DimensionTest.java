package org.sojourn.formats.internal.unit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimensionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BITRATE|10 Gbps|1e10",
                "BITRATE|2.5G|2.5e9",
                "BITRATE|OC-192|9953280000",
                "BITRATE|STM-1|155520000",
                "BITRATE|100 Mbit/s|1e8",
                "BITRATE|100 MBit/s|1e8",
                "BITRATE|1 MB/s|8e6",
                "BITRATE|64kb/s|64000",
                "BITRATE|2x10GE|2e10",
                "BITRATE|T1|1544000",
                "BITRATE|10 GBPS|1e10",
                "BITRATE|2,5 Gbit/s|2.5e9",
                "BITRATE|1e+11|1e11",
                "BITRATE|40 Gbits/s|4e10",
                "TIME|350 us|0.35",
                "TIME|350 µs|0.35",
                "TIME|1.5 s|1500",
                "TIME|2 minutes|120000",
                "TIME|1h|3.6e6",
                "TIME|7|7",
                "RATE|120/h|0.03333333333333333",
                "RATE|6 patients per minute|0.1",
                "RATE|2 kpps|2000",
                "RATE|5 packets/s|5",
                "PROBABILITY|2%|0.02",
                "PROBABILITY|0,5 %|0.005",
                "PRICE|3/Mbps|3e-6",
                "PRICE|$4|4",
                "DEGREES|33.9° S|-33.9",
                "NUMBER|1,500,000|1.5e6",
                "NUMBER|1.500,25|1500.25",
                "NUMBER|1 500|1500",
                "NUMBER|−2|-2",
                "NUMBER|.5|0.5",
                "NUMBER|0,500|0.5"
            })
    void readsValuesInTheBareUnit(Dimension dimension, String text, double expected) {
        assertEquals(expected, dimension.parse(text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "NUMBER|1,500",
                "NUMBER|NaN",
                "NUMBER|1e999",
                "NUMBER|1.2.3",
                "NUMBER|5d",
                "NUMBER|0x10",
                "TIME|5 m",
                "TIME|5 Mbps",
                "BITRATE|10 GB",
                "BITRATE|1-20Gbps",
                "BITRATE|1e",
                "RATE|10 Mbit/s",
                "PACKETS|64 kB"
            })
    void refusesWhatIsAmbiguousOrOfAnotherKind(Dimension dimension, String text) {
        assertEquals(Double.NaN, dimension.parse(text));
    }
}
