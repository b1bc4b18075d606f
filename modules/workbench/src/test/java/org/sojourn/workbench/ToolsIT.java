package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.gephi.graph.api.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.statistics.SojournStatisticsUi;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class ToolsIT {
    private static WorkspaceState openBackbone() {
        Workbench.menu("Plugins", "Sojourn", "Samples", "Backbone: capacities and demands");
        return Swing.await(
                "the sample",
                () -> WorkspaceState.current()
                        .filter(state ->
                                state.inputs().table(InputTable.DEMANDS).isPresent())
                        .orElse(null));
    }

    private static JDialog open(String item) {
        Workbench.menu("Plugins", "Sojourn", item);
        return Workbench.dialog("Sojourn: " + item);
    }

    /** Does something that starts a run, and returns that run once its inputs are the workspace's. */
    private static Run runBy(WorkspaceState state, Runnable start) {
        Run before = state.run().orElse(null);
        start.run();
        return Swing.await(
                "a run",
                () -> state.run()
                        .filter(run -> run != before && run.inputs().equals(state.inputs()))
                        .orElse(null));
    }

    private static double latency(Run run) {
        return run.result().summary().number("latency", 0);
    }

    private static String text(JDialog dialog, String name) {
        return Swing.get(Swing.named(dialog, JTextComponent.class, name)::getText);
    }

    private static boolean okIsEnabled(JDialog dialog) {
        return Swing.get(Swing.find(dialog, JButton.class, button -> "OK".equals(button.getText()))::isEnabled);
    }

    @Test
    void saysWhatToDoWhenNoProjectIsOpen() {
        Workbench.menu("Plugins", "Sojourn", "Analyze");

        assertThat(text(Workbench.dialog("Sojourn"), "message")).contains("No project is open", "Samples");
    }

    @Test
    void aMistakeBlocksOkUntilItIsMendedAndResultsCanBeCleared() {
        WorkspaceState state = openBackbone();
        Node paris = state.graphModel().getGraph().getNode("par");
        JDialog dialog = open("Analyze");
        JTextField delay = Swing.named(dialog, JTextField.class, "role.edge.delay.default");

        Swing.run(() -> delay.setText("soon"));
        assertThat(text(dialog, "mistake")).contains("soon");
        assertThat(okIsEnabled(dialog)).isFalse();
        Swing.run(() -> delay.setText("1 s"));
        runBy(state, () -> Swing.click(dialog, "OK"));

        assertThat((Double) paris.getAttribute("sojourn_latency"))
                .isCloseTo(1000 * (Double) paris.getAttribute("sojourn_hops"), within(5.0));
        Workbench.menu("Plugins", "Sojourn", "Clear results");
        Swing.await("no result columns", () -> !paris.getTable().hasColumn("sojourn_latency"));
    }

    @Test
    void aDemandTypedIntoTheTableIsCheckedAndAnalysed() {
        WorkspaceState state = openBackbone();
        JDialog dialog = open("Demands");
        JTable cells = Swing.named(dialog, JTable.class, "cells");

        Swing.click(dialog, "Remove all");
        Swing.await("an empty table", () -> cells.getRowCount() == 1);
        Swing.run(() -> {
            cells.setValueAt("Lisbon", 0, 1);
            cells.setValueAt("mad", 0, 2);
            cells.setValueAt("-70", 0, 3);
        });
        assertThat(text(dialog, "mistake")).contains("row 1", "-70");
        assertThat(okIsEnabled(dialog)).isFalse();
        Swing.run(() -> cells.setValueAt("70", 0, 3));
        Swing.click(dialog, "OK");
        Swing.await(
                "one demand",
                () -> state.inputs().table(InputTable.DEMANDS).orElseThrow().rowCount() == 1);
        runBy(state, () -> Swing.click(open("Analyze"), "OK"));

        assertThat(state.graphModel().getGraph().getEdge("lis-mad").getAttribute("sojourn_traffic"))
                .isEqualTo(70.0);
    }

    @Test
    void aProposalIsAppliedAndUndone() {
        WorkspaceState state = openBackbone();

        Run proposed = runBy(state, () -> Swing.click(open("Optimize capacity"), "OK"));
        Run applied = runBy(state, () -> Workbench.menu("Plugins", "Sojourn", "Apply proposal"));
        Run undone = runBy(state, () -> Workbench.menu("Plugins", "Sojourn", "Undo applied proposal"));

        double before =
                proposed.outcome().proposal().orElseThrow().before().summary().number("latency", 0);
        assertThat(latency(applied)).isCloseTo(latency(proposed), within(1e-9)).isLessThan(before);
        assertThat(latency(undone)).isCloseTo(before, within(1e-9));
    }

    @Test
    void theStatisticsFormGuardsTheOkOfGephisOwnDialog() {
        openBackbone();
        DialogDescriptor gephis =
                Swing.get(() -> new DialogDescriptor(new SojournStatisticsUi().getSettingsPanel(), "Settings"));
        DialogDisplayer.getDefault().notifyLater(gephis);
        JDialog dialog = Workbench.dialog("Settings");
        JTextField capacity = Swing.named(dialog, JTextField.class, "role.capacity.default");

        Swing.run(() -> capacity.setText("fast"));
        assertThat(text(dialog, "mistake")).contains("fast");
        assertThat(okIsEnabled(dialog)).isFalse();
        Swing.run(() -> capacity.setText(""));
        Swing.click(dialog, "OK");

        Swing.await("OK", () -> !dialog.isShowing() && NotifyDescriptor.OK_OPTION.equals(gephis.getValue()));
    }

    @Test
    void runningOutOfMemoryIsAMessage() {
        Tasks.run("Too much", progress -> new long[Integer.MAX_VALUE], unreached -> {});

        assertThat(text(Workbench.dialog("Sojourn"), "message")).contains("out of memory", "unchanged");
    }

    private static void choose(String title, Path file) {
        JFileChooser chooser = Swing.find(Workbench.dialog(title), JFileChooser.class, any -> true);
        Swing.run(() -> {
            chooser.setSelectedFile(file.toFile());
            chooser.approveSelection();
        });
    }

    @Test
    void demandsAreImportedAndExported(@TempDir Path folder) throws IOException {
        openBackbone();
        JDialog dialog = open("Demands");

        Swing.click(dialog, "Import");
        choose("Import demands", Files.writeString(folder.resolve("in.csv"), "From;To;Rate\nLisbon;Oslo;12\n"));
        JTable cells = Swing.named(dialog, JTable.class, "cells");
        Swing.await("the imported row", () -> cells.getRowCount() == 2);
        Swing.click(dialog, "Export");
        choose("Export demands", folder.resolve("out"));

        Swing.await("the file", () -> Files.exists(folder.resolve("out.csv")));
        assertThat(Files.readAllLines(folder.resolve("out.csv"))).containsExactly("From,To,Rate", "Lisbon,Oslo,12");
    }

    @Test
    void resultsAreExportedIntoANewFolder(@TempDir Path folder) {
        runBy(openBackbone(), () -> Swing.click(open("Analyze"), "OK"));

        Workbench.menu("Plugins", "Sojourn", "Export results");
        choose("Choose a folder", folder.resolve("new"));

        Swing.await(
                "the status line",
                () -> StatusDisplayer.getDefault().getStatusText().contains("Wrote"));
        assertThat(folder.resolve("new").toFile().list()).contains("links.csv", "report.html", "network.png");
    }
}
