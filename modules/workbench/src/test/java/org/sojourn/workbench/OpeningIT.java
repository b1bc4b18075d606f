package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openide.modules.ModuleInfo;
import org.openide.util.Lookup;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class OpeningIT {
    @Test
    void startsBrandedWithThePluginAndWithoutUpdateChecks() {
        assertThat(Swing.get(Workbench.mainWindow()::getTitle)).startsWith("Sojourn Workbench");
        assertThat(Workbench.menuItems("File")).contains("Open...");
        assertThat(Lookup.getDefault().lookupAll(ModuleInfo.class))
                .filteredOn(ModuleInfo::isEnabled)
                .extracting(ModuleInfo::getCodeNameBase)
                .contains("org.sojourn", "org.gephi.visualization", "org.gephi.desktop.datalab")
                .noneMatch(name -> name.contains("autoupdate") || name.contains("network"));
    }

    @Test
    void keepsParallelEdgesAndZeroWeights(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("parallel.net"), "*Vertices 2\n1 \"a\"\n2 \"b\"\n*Arcs\n1 2 3\n1 2 4\n2 1 0\n");

        GraphModel model = Workbench.open(file, 3);

        assertThat(model.getGraph().getEdges().toArray())
                .extracting((Edge edge) -> edge.getWeight())
                .containsExactlyInAnyOrder(3.0, 4.0, 0.0);
    }
}
