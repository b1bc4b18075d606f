package org.sojourn.plugin.internal.probe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;

/** Lists a graph's nodes by name, for choosing one by its id. Typing a name's first letters finds it. */
public final class NodeBox {
    /** A longer list is no help in choosing, and making it would stall the window. */
    private static final int MOST_LISTED = 5000;

    private NodeBox() {}

    /** Returns a list with the node of this id chosen; for a large graph, a field for an id or a label. */
    public static JComponent of(Graph graph, String chosenId, Consumer<String> onChoice) {
        return isListed(graph) ? list(graph, chosenId, onChoice) : Rows.field(chosenId, onChoice);
    }

    public static boolean isListed(Graph graph) {
        return graph.getNodeCount() <= MOST_LISTED;
    }

    private static JComponent list(Graph graph, String chosenId, Consumer<String> onChoice) {
        Node[] nodes = graph.getNodes().toArray();
        Map<String, Long> namesakes =
                Arrays.stream(nodes).collect(Collectors.groupingBy(NodeBox::name, Collectors.counting()));
        Entry[] entries = Arrays.stream(nodes)
                .map(node -> new Entry(
                        node.getId().toString(),
                        name(node) + (namesakes.getOrDefault(name(node), 0L) > 1 ? " (" + node.getId() + ")" : "")))
                .sorted(Comparator.comparing(Entry::toString, String.CASE_INSENSITIVE_ORDER))
                .toArray(Entry[]::new);
        JComboBox<Entry> box = new JComboBox<>(entries);
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        plain.putClientProperty("html.disable", true);
        box.setRenderer(plain);
        // The graph window would cover a lightweight list.
        box.setLightWeightPopupEnabled(false);
        box.setPrototypeDisplayValue(new Entry("", "Thessaloniki"));
        box.setSelectedItem(Arrays.stream(entries)
                .filter(entry -> entry.id.equals(chosenId))
                .findFirst()
                .orElse(null));
        box.addActionListener(event -> {
            if (box.getSelectedIndex() >= 0) {
                onChoice.accept(entries[box.getSelectedIndex()].id);
            }
        });
        return box;
    }

    /** Returns the id of the node with the most edges, as a first choice; empty if there are no nodes. */
    public static String hub(Graph graph) {
        return Arrays.stream(graph.getNodes().toArray())
                .max(Comparator.comparingInt(graph::getDegree))
                .map(node -> node.getId().toString())
                .orElse("");
    }

    /** Returns a node's label, or its id where it has none. */
    public static String name(Node node) {
        String label = Objects.toString(node.getLabel(), "");
        return label.isBlank() ? node.getId().toString() : label;
    }

    private static final class Entry {
        private final String id;
        private final String name;

        Entry(String id, String name) {
            this.id = id;
            this.name = name;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
