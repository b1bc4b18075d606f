package org.sojourn.report.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CellsTest {
    @Property(seed = "2", tries = 200)
    void theLargestRowsAreThoseOfAStableSort(
            @ForAll List<@IntRange(min = -5, max = 5) Integer> keys, @ForAll @IntRange(min = 1, max = 12) int limit) {
        IntToDoubleFunction key = row -> keys.get(row) == 5 ? Double.NaN : keys.get(row);
        int[] sorted = IntStream.range(0, keys.size())
                .filter(row -> keys.get(row) != 5)
                .boxed()
                .sorted(Comparator.comparing(row -> -keys.get(row)))
                .limit(limit)
                .mapToInt(row -> row)
                .toArray();
        assertThat(Cells.largest(keys.size(), key, limit)).containsExactly(sorted);
    }
}
