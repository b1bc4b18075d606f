package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class DataTableIT {
    @Test
    void resultsShowAgainAfterTheyWereCleared(@TempDir Path folder) throws IOException {
        Workbench.open(Files.writeString(folder.resolve("pair.net"), "*Vertices 2\n1 a\n2 b\n*Arcs\n1 2 1\n"), 1);
        WorkspaceState state = WorkspaceState.current().orElseThrow();
        JFrame window = Workbench.mainWindow();
        Swing.click(window, "Data Laboratory");
        try {
            Runner.analyze(state, state.inputs());
            Swing.await("the column", () -> showsLatency(window));
            state.clearResults();
            Swing.await("the column to go", () -> !showsLatency(window) && shows(window, "Label"));

            Runner.analyze(state, state.inputs());

            assertThat(Swing.await("the column to return", () -> showsLatency(window)))
                    .isTrue();
        } finally {
            Swing.click(window, "Overview");
        }
    }

    private static boolean showsLatency(JFrame window) {
        return shows(window, "Latency (ms)");
    }

    private static boolean shows(JFrame window, String title) {
        return Swing.all(window, JTable.class).stream()
                .anyMatch(table -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(table::getColumnName)
                        .anyMatch(title::equals));
    }
}
