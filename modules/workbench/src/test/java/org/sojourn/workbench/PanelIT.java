package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.plaf.basic.BasicHTML;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.topology.Topologies;
import org.sojourn.plugin.internal.importing.Workspaces;
import org.sojourn.plugin.internal.view.NodeMenu;
import org.sojourn.report.internal.look.Mark;
import org.sojourn.report.internal.look.Ramp;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class PanelIT {
    private static final String HOSTILE = "<html><b>Bold</b>";

    /** Two M/M/1 links of 1000 packets/s and 2 ms each. The first carries 500 packets/s, the second 250. */
    private static final String LINE = "{'directed': false, 'graph': {'demands': [{'source': 'a', 'target': 'b',"
            + " 'rate': 250}, {'source': 'a', 'target': 'c', 'rate': 250}]}, 'nodes': [{'id': 'a', 'name': '" + HOSTILE
            + "'}, {'id': 'b'}, {'id': 'c'}], 'links': [{'source': 'a', 'target': 'b', 'capacity': 8e6, 'delay': 2},"
            + " {'source': 'b', 'target': 'c', 'capacity': 8e6, 'delay': 2}]}";

    private Graph graph;
    private Edge first;
    private Edge second;
    private int ownColor;
    private TopComponent panel;

    @BeforeEach
    void analyze() {
        Workspaces.open(Topologies.read(List.of(Source.of("line.json", LINE.replace('\'', '"')))));
        graph = Workbench.graphModel().getGraph();
        first = graph.getEdges().toArray()[0];
        second = graph.getEdges().toArray()[1];
        ownColor = first.getRGBA();
        Workbench.menu("Plugins", "Sojourn", "Analyze");
        Swing.click(Workbench.dialog("Analyze"), "OK");
        panel = Swing.find(Workbench.mainWindow(), TopComponent.class, window -> "Sojourn".equals(window.getName()));
        awaitPeakLoad("50 %");
        awaitColor(first, Ramp.HEAT.at(0.5));
    }

    private void awaitPeakLoad(String text) {
        JLabel figure = Swing.named(panel, JLabel.class, "figure.max_utilization");
        Swing.await(
                "a peak load of " + text,
                () -> figure.isShowing() && figure.getText().equals(text));
    }

    private static void awaitColor(Edge edge, Color color) {
        Swing.await("the colour " + color, () -> edge.getColor().equals(color));
    }

    private void turnTo(String tab) {
        JTabbedPane tabs = Swing.named(panel, JTabbedPane.class, "tabs");
        Swing.run(() -> tabs.setSelectedIndex(tabs.indexOfTab(tab)));
    }

    @Test
    void looksRecolourTheMapAndRestoreUndoesThem() {
        Swing.click(panel, "Traffic");
        awaitColor(first, Ramp.AMOUNT.at(1));
        JComponent legend = Swing.named(panel, JComponent.class, "legend");
        Swing.await(
                "the legend",
                () -> legend.getAccessibleContext().getAccessibleName().contains("500/s"));

        Workbench.menu("Plugins", "Sojourn", "Looks", "Restore appearance");
        Swing.await("the edge's own colour", () -> first.getRGBA() == ownColor && !legend.isVisible());
        assertThat(first.getWeight()).isEqualTo(1);
    }

    @Test
    void theSliderAnalyzesAgainAndTheBaselineShowsTheChange() {
        Swing.click(panel, "Keep as baseline");
        Swing.await("the baseline", () -> first.getTable().hasColumn("sojourn_change_latency"));
        JSlider slider = Swing.named(panel, JSlider.class, "slider");

        Swing.run(() -> slider.setValue(slider.getMaximum()));
        awaitColor(first, Mark.OVERLOADED.color(Color.WHITE));
        Swing.run(() -> IntStream.of(200, 90, 70, 40).forEach(slider::setValue));
        awaitPeakLoad("20 %");
        assertThat((Double) first.getAttribute("sojourn_latency")).isCloseTo(2 + 1.25, within(1e-9));
        assertThat((Double) first.getAttribute("sojourn_change_latency")).isCloseTo(1.25 - 2, within(1e-9));

        turnTo("Curve");
        JComponent chart = Swing.named(panel, JComponent.class, "loadChart");
        Swing.await("the load curve", chart::isShowing);
        assertThat(chart.getAccessibleContext().getAccessibleName()).contains("saturates at ×2 ");
        Swing.click(panel, "×0.4");
        awaitPeakLoad("50 %");
    }

    @Test
    void aRowShowsItsLinkAndAPairItsRoute() {
        turnTo("Links");
        JTable links = Swing.named(panel, JTable.class, "links");
        Swing.run(() -> links.setRowSelectionInterval(1, 1));
        Swing.await("the other link to fade", () -> !first.getColor().equals(Ramp.HEAT.at(0.5)));
        awaitColor(second, Ramp.HEAT.at(0.25));
        Swing.run(() -> links.getRowSorter().toggleSortOrder(1));
        assertThat(Swing.get(() -> links.getValueAt(3, 0))).isEqualTo(HOSTILE + " → b");

        turnTo("Route");
        awaitColor(second, Ramp.AMOUNT.at(1));
        JTextArea trip = Swing.named(panel, JTextArea.class, "trip");
        // Queueing takes 1 ms at a load of 1/2, and 1/3 ms at 1/4.
        Swing.await("the split", () -> trip.getText().endsWith("2 ms of transmission and 1.33 ms of queueing."));
        Swing.await("the tail", Swing.named(panel, JComponent.class, "tail")::isVisible);

        JComboBox<?> from = Swing.named(panel, JComboBox.class, "from");
        assertThat(Swing.get(() -> rendered(from).getText())).isEqualTo(HOSTILE);
        assertThat(Swing.get(() -> rendered(from).getClientProperty(BasicHTML.propertyKey)))
                .isNull();
        JLabel cell = Swing.get(() -> (JLabel) links.prepareRenderer(links.getCellRenderer(3, 0), 3, 0));
        assertThat(cell.getClientProperty(BasicHTML.propertyKey)).isNull();
        assertThat(BasicHTML.isHTMLString(cell.getToolTipText())).isFalse();
    }

    private static <E> JLabel rendered(JComboBox<E> box) {
        E chosen = box.getItemAt(box.getSelectedIndex());
        return (JLabel) box.getRenderer().getListCellRendererComponent(new JList<>(), chosen, 0, false, false);
    }

    @Test
    void aChangedGraphIsNoticedAndUpdateAnalyzesItAgain() {
        first.setAttribute("capacity", 16e6);
        Swing.named(panel, JTextArea.class, "notice.outdated");
        Swing.click(panel, "Update");
        awaitPeakLoad("25 %");
    }

    @Test
    void aNodesMenuShowsTheLatencyToIt() {
        GraphContextMenuItem item = Lookup.getDefault().lookupAll(GraphContextMenuItem.class).stream()
                .filter(candidate -> candidate instanceof NodeMenu.ToHere)
                .findFirst()
                .orElseThrow();
        item.setup(graph, new Node[] {graph.getNode("b")});
        item.execute();
        Swing.named(panel, JTextArea.class, "notice.focus");
        assertThat((Double) graph.getNode("a").getAttribute("sojourn_latency_to"))
                .isCloseTo(4, within(1e-9));
        assertThat(graph.getNode("a").getColor()).isEqualTo(Ramp.HEAT.at(1));
    }

    @Test
    void everyControlExplainsItselfAndTheReportOpens() {
        List<JComponent> controls = Swing.get(() -> Swing.all(panel, JComponent.class).stream()
                .filter(control -> control instanceof JSlider
                        || control instanceof JTable
                        || control instanceof JComboBox
                        || (control instanceof AbstractButton
                                && !((AbstractButton) control).getText().isEmpty()))
                .collect(Collectors.toList()));
        assertThat(controls).hasSizeGreaterThan(15).allSatisfy(control -> {
            assertThat(control.getToolTipText()).as(control.getName()).isNotBlank();
            assertThat(control.isFocusable()).as(control.getName()).isTrue();
        });

        Swing.click(panel, "Report");
        JEditorPane page = Swing.named(Workbench.dialog("report"), JEditorPane.class, "reportPage");
        assertThat(Swing.get(() -> page.getText(0, page.getDocument().getLength())))
                .contains(HOSTILE + " → b saturates first");
    }
}
