package org.sojourn.plugin.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.bind.DemandTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Demand;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

class SheetTest {
    private final GraphTables graph =
            TestWorkspace.line().state.readGraph(Inputs.NONE).tables();
    private final Sheet sheet = new Sheet();

    private void load(String csv) {
        Table table = TableKinds.read(InputTable.DEMANDS, Source.of("demands.csv", csv), graph);
        sheet.load(table, TableKinds.furtherColumns(InputTable.DEMANDS, table));
    }

    private List<Demand> demands() {
        return DemandTables.read(sheet.toTable(), graph);
    }

    @Test
    void editsKeepTheFilesUnitsAndDecimalCommas() {
        load("From;To;Bitrate (Mbit/s)\na;b;1,125\nb;c;2,5\na;c;3");

        sheet.remove(new int[] {2});
        sheet.setValueAt("c", 2, 1);
        sheet.setValueAt("a", 2, 2);
        sheet.setValueAt("4,125", 2, 3);
        sheet.setValueAt("2", 2, 4);

        assertThat(demands())
                .containsExactly(
                        Demand.bits("a", "b", 1.125e6),
                        Demand.bits("b", "c", 2.5e6),
                        Demand.bits("c", "a", 4.125e6).withPriority(2));
    }

    @Test
    void aMatrixBecomesAList() {
        load(",a,b\na,0,5\nb,7,0");

        assertThat(sheet.getColumnName(1)).isEqualTo("source");
        assertThat(demands()).containsExactly(Demand.packets("a", "b", 5), Demand.packets("b", "a", 7));
    }

    @Test
    void aBadFileIsRefusedWithItsLineAndABadEditWithItsRow() {
        assertThatThrownBy(() -> load("source,target,rate\na,b,1\nb,c,-4")).hasMessageContainingAll("line 3", "-4");

        load("source,target,rate\na,b,1\nb,c,4");
        sheet.setValueAt("lots", 1, 3);
        assertThatThrownBy(() -> TableKinds.check(InputTable.DEMANDS, sheet.toTable(), graph))
                .hasMessageContainingAll("row 2", "lots");
    }

    @Test
    void aDemandOfAMissingNodeIsKeptAndReported() {
        load("source,target,rate\na,b,1\na,deleted,4");

        assertThat(sheet.toTable().rowCount()).isEqualTo(2);
        assertThat(TableKinds.check(InputTable.DEMANDS, sheet.toTable(), graph))
                .satisfiesExactly(
                        count -> assertThat(count).contains("left out", "deleted"),
                        first -> assertThat(first).contains("row 2", "deleted"));
    }
}
