package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.testing.Prerequisites;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class ImportIT {
    private static File fixture(String name) {
        return Prerequisites.repository("modules/formats/src/test/resources/topologies/" + name)
                .toFile();
    }

    private static void choose(String menuItem, File... files) {
        Workbench.menu("Plugins", "Sojourn", menuItem);
        JFileChooser chooser = Swing.find(Workbench.dialog(menuItem), JFileChooser.class, any -> true);
        Swing.run(() -> {
            chooser.setSelectedFiles(files);
            chooser.approveSelection();
        });
    }

    @Test
    void fileOpenOffersDefaultsAndATableCompletesTheMap(@TempDir Path folder) throws IOException {
        GraphModel model = Workbench.open(fixture("isles.gml").toPath(), 6);
        JDialog account = Workbench.dialog("Imported isles.gml");
        JTextField speed = Swing.named(account, JTextField.class, "account.speed");
        JTextField delay = Swing.named(account, JTextField.class, "account.delay");
        JTextArea mistake = Swing.named(account, JTextArea.class, "account.mistake");

        Swing.run(() -> speed.setText("quick"));
        assertThat(Swing.<String>get(mistake::getText)).contains("\"quick\"");
        Swing.run(() -> {
            speed.setText("1 Gbps");
            delay.setText("250 us");
        });
        Swing.click(account, "OK");

        Edge loop = model.getGraph().getEdge("5");
        Swing.await(
                "the default delay",
                () -> model.getEdgeTable().hasColumn("delay")
                        && Double.valueOf(0.25).equals(loop.getAttribute("delay")));
        assertThat(WorkspaceState.current()
                        .orElseThrow()
                        .inputs()
                        .options()
                        .mapping()
                        .defaultValue(Role.EDGE_CAPACITY))
                .isEqualTo("1 Gbps");

        choose(
                "Load node or edge table",
                Files.writeString(folder.resolve("speeds.csv"), "from,to,capacity\n3,3,2 kbps")
                        .toFile());
        Swing.await("the loaded speed", () -> Double.valueOf(2000).equals(loop.getAttribute("capacity")));
    }

    @Test
    void severalTracesMakeOneNetwork() {
        choose("Import topology", fixture("mtr.json"), fixture("atlas.jsonl"));

        Workbench.dialog("and 1 other file");
        assertThat(Workbench.graphModel().getGraph().getEdgeCount()).isEqualTo(9);
    }

    @Test
    void badFileLeavesNoWorkspace(@TempDir Path folder) throws IOException {
        Optional<WorkspaceState> before = WorkspaceState.current();
        choose(
                "Import topology",
                Files.writeString(folder.resolve("cut.gml"), "graph [\n node [ id 1")
                        .toFile());

        JTextArea message = Swing.named(Workbench.dialog("Sojourn"), JTextArea.class, "message");
        assertThat(Swing.<String>get(message::getText)).startsWith("cut.gml line 2: the file is cut off");
        assertThat(WorkspaceState.current()).isEqualTo(before);
    }
}
