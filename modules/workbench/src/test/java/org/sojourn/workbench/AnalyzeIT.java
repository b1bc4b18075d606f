package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class AnalyzeIT {
    /** From a, three packets in four go straight to c, and one goes by b. Each link counts 1 ms. */
    private static final String DETOUR = "*Vertices 3\n1 \"a\"\n2 \"b\"\n3 \"c\"\n*Arcs\n1 3 3\n1 2 1\n2 3 1\n";

    @Test
    void theMenuActionWritesTrafficLatencyAndJitter(@TempDir Path folder) throws IOException {
        GraphModel model = Workbench.open(Files.writeString(folder.resolve("detour.net"), DETOUR), 3);
        WorkspaceState state = WorkspaceState.current().orElseThrow();

        Workbench.menu("Plugins", "Sojourn", "Analyze");
        Swing.click(Workbench.dialog("Analyze"), "OK");
        Swing.await("the results", () -> state.run().isPresent());

        Graph graph = model.getGraph();
        var a = graph.getNode("1");
        var b = graph.getNode("2");
        assertThat((Double) a.getAttribute("sojourn_latency")).isCloseTo(1.25, within(1e-12));
        assertThat((Double) a.getAttribute("sojourn_jitter")).isCloseTo(Math.sqrt(0.25 * 0.75), within(1e-12));
        assertThat((Double) b.getAttribute("sojourn_traffic")).isCloseTo(1.25, within(1e-12));
        assertThat((Double) graph.getEdge(a, b).getAttribute("sojourn_traffic")).isCloseTo(0.25, within(1e-12));
    }
}
