package org.sojourn.plugin.internal.form;

import java.text.Collator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.NodeNames;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.ui.Typing;

/** What the fields of one dialog share: the graph, the inputs that they start from, and whom to tell of an edit. */
final class Context {
    /** A longer list is no help in choosing; the node is then typed. */
    private static final int LISTED_NODES = 2000;

    final GraphTables graph;
    final Inputs start;
    final Runnable edited;

    Context(GraphTables graph, Inputs start, Runnable edited) {
        this.graph = graph;
        this.start = start;
        this.edited = edited;
    }

    /** Returns the text that an option starts with; empty if it is not set. */
    String text(Option option) {
        return Objects.toString(start.options().get(option), "");
    }

    Choice choice() {
        return new Choice().onChange(edited);
    }

    JTextField textField(String text, String placeholder) {
        JTextField field = new JTextField(text, 4);
        field.putClientProperty("JTextField.placeholderText", placeholder);
        Typing.watch(field, edited);
        return field;
    }

    /** Returns a box that offers some entries and takes any other. */
    JComboBox<String> editableBox(String text, List<String> offered) {
        JComboBox<String> box = Choice.plainBox();
        offered.forEach(box::addItem);
        box.setEditable(true);
        box.setSelectedItem(text);
        Typing.watch(editor(box), edited);
        return box;
    }

    /** Returns what stands in an editable box, even before the user leaves it. */
    static String typed(JComboBox<String> box) {
        return editor(box).getText().strip();
    }

    private static JTextComponent editor(JComboBox<String> box) {
        return (JTextComponent) box.getEditor().getEditorComponent();
    }

    /** Returns the nodes by label where that finds them, and else by id; none if they are too many to choose from. */
    List<String> nodeNames() {
        if (graph.nodeCount() > LISTED_NODES) {
            return List.of();
        }
        NodeNames names = new NodeNames(graph);
        return IntStream.range(0, graph.nodeCount())
                .mapToObj(node -> {
                    String label = graph.label(node);
                    return label != null && names.find(label) == node ? label : graph.nodeId(node);
                })
                .sorted(Collator.getInstance())
                .collect(Collectors.toList());
    }
}
