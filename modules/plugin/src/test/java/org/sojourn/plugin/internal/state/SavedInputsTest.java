package org.sojourn.plugin.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;

class SavedInputsTest {
    @Property(tries = 100, seed = "1")
    void anyCellsComeBackFromATextThatXmlCanHold(
            @ForAll @Size(max = 8) List<String> texts, @ForAll @Size(max = 8) List<Long> bitsOfNumbers) {
        Table table = new Table("table");
        Column cells = table.column("cells");
        texts.forEach(text -> cells.set(table.addRow(), text));
        bitsOfNumbers.forEach(bits -> cells.set(table.addRow(), Double.longBitsToDouble(bits)));

        SavedInputs saved = SavedInputs.of(Inputs.NONE.with(InputTable.DEMANDS, table));
        Table read = saved.read().table(InputTable.DEMANDS).orElseThrow();

        assertThat(saved.text).matches("[ -~]*");
        assertThat(read.rowCount()).isEqualTo(table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            assertThat(read.column("cells").value(row)).isEqualTo(cells.value(row));
        }
    }
}
