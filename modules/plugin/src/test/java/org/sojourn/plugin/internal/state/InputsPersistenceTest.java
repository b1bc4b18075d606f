package org.sojourn.plugin.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.plugin.internal.TestWorkspace;

class InputsPersistenceTest {
    @TempDir
    Path folder;

    @Test
    void anyTextAndEveryDigitComeBack() throws IOException {
        String odd = "<a> & \"b\" ]]> \u0001 \uFFFF \uD83D\uDE00\nnext";
        Table table = new Table(odd);
        table.setSemicolons(true);
        table.column("id", odd).set(table.addRow(), 0.1 + 0.2);
        table.column("id").set(table.addRow(), "007");
        table.addRow();
        TestWorkspace line = TestWorkspace.line();
        line.state.setInputs(Inputs.NONE.with(Option.TO, odd).with(InputTable.CATALOGUE, table));

        Inputs inputs = line.savedAndReopened(folder.resolve("odd.gephi")).state.inputs();

        assertThat(inputs.options().get(Option.TO)).isEqualTo(odd);
        Table read = inputs.table(InputTable.CATALOGUE).orElseThrow();
        assertThat(read.name()).isEqualTo(odd);
        assertThat(read.hasSemicolons()).isTrue();
        assertThat(read.rowCount()).isEqualTo(3);
        assertThat(read.column("id").title()).isEqualTo(odd);
        assertThat(List.of(0, 1, 2)).map(read.column("id")::value).containsExactly(0.1 + 0.2, "007", null);
    }

    @ParameterizedTest
    @CsvSource({"2,a later format", "1,{\"options\":"})
    void whatCannotBeReadIsSavedAgainBesideOurOwn(String version, String text) throws IOException {
        TestWorkspace line = TestWorkspace.line();
        line.state.keepUnread(List.of(new SavedInputs(version, text)));

        TestWorkspace twice =
                line.savedAndReopened(folder.resolve("1.gephi")).savedAndReopened(folder.resolve("2.gephi"));

        assertThat(twice.state.unread())
                .map(saved -> saved.version + saved.text)
                .containsExactly(version + text);
        assertThat(twice.state.inputs().table(InputTable.DEMANDS)).isPresent();
    }
}
