package org.sojourn.plugin.internal.panel;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.gephi.graph.api.Node;
import org.sojourn.model.Network;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.table.Labels;

/** Picks one of a run's nodes by name. Typing a name's first letters finds it. */
final class NodeChooser {
    private final JComboBox<Entry> box = new JComboBox<>();
    private Optional<GraphSnapshot> listed = Optional.empty();
    private boolean updating;

    NodeChooser(Runnable chosen) {
        box.setRenderer(Texts.plain(new DefaultListCellRenderer()));
        box.setFont(Controls.smallFont());
        box.setMaximumRowCount(16);
        box.setLightWeightPopupEnabled(false);
        box.setPrototypeDisplayValue(new Entry(0, "Amsterdam"));
        box.addActionListener(event -> {
            if (!updating) {
                chosen.run();
            }
        });
    }

    JComponent component() {
        return box;
    }

    /** Lists a run's nodes by name, and keeps the choice if it is among them. */
    void list(Run run) {
        if (listed.equals(Optional.of(run.snapshot()))) {
            return;
        }
        Optional<Node> before = node();
        Network network = run.result().network();
        listed = Optional.of(run.snapshot());
        updating = true;
        box.setModel(new DefaultComboBoxModel<>(IntStream.range(0, network.nodeCount())
                .mapToObj(row -> new Entry(row, Labels.node(network, row)))
                .sorted(Comparator.comparing(Entry::toString, String.CASE_INSENSITIVE_ORDER))
                .toArray(Entry[]::new)));
        box.setSelectedIndex(-1);
        updating = false;
        before.ifPresent(this::choose);
    }

    void forget() {
        listed = Optional.empty();
    }

    Optional<Node> node() {
        return listed.filter(snapshot -> box.getSelectedIndex() >= 0)
                .map(snapshot -> snapshot.nodes().get(box.getItemAt(box.getSelectedIndex()).row));
    }

    /** Shows a node as chosen, without telling anyone. */
    void choose(Node node) {
        int row = listed.map(snapshot -> snapshot.rowOf(node)).orElse(-1);
        updating = true;
        box.setSelectedIndex(IntStream.range(0, box.getItemCount())
                .filter(index -> box.getItemAt(index).row == row)
                .findFirst()
                .orElse(-1));
        updating = false;
    }

    private static final class Entry {
        private final int row;
        private final String name;

        Entry(int row, String name) {
            this.row = row;
            this.name = name;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
