package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openide.awt.StatusDisplayer;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class LayoutsIT {
    @Test
    void ringsAreDrawnAroundTheNodeChosenInTheDialog(@TempDir Path folder) throws IOException {
        String chain = "*Vertices 3\n1 \"a\"\n2 \"b\"\n3 \"c\"\n*Arcs\n1 2\n2 3\n";
        Graph graph = Workbench.open(Files.writeString(folder.resolve("chain.net"), chain), 2)
                .getGraph();

        Workbench.menu("Plugins", "Sojourn", "Layouts", "Latency rings");
        JDialog dialog = Workbench.dialog("Latency rings");
        JComboBox<?> centre = Swing.named(dialog, JComboBox.class, "centre");
        Swing.run(() -> centre.selectWithKeyChar('c'));
        Swing.click(dialog, "OK");
        Swing.await(
                "the layout", () -> StatusDisplayer.getDefault().getStatusText().contains("latency to c"));

        Node c = graph.getNode("3");
        assertThat(distance(c, graph.getNode("1")) / distance(c, graph.getNode("2")))
                .isCloseTo(2, withinPercentage(0.01));
    }

    private static double distance(Node one, Node other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
