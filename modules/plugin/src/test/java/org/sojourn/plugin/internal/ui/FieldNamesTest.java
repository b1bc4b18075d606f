package org.sojourn.plugin.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.formats.internal.options.Option;

class FieldNamesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Simulate fewer (--packets).|Simulate fewer (the field “Packets”).",
                "List the demands, or use --to.|List the demands, or use “Every node to one destination”.",
                "Give one with --default service_rate=1000.|Give one with “Where empty”.",
                "Node a--to and --b are no flags.|Node a--to and --b are no flags."
            })
    void flagsBecomeFields(String message, String inGephi) {
        assertThat(FieldNames.inPlaceOfFlags(message)).isEqualTo(inGephi);
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionHasAName(Option option) {
        assertThat(FieldNames.inPlaceOfFlags("Use --" + option.flag())).matches("Use “[A-Z][^&]+[a-z)]”");
    }
}
