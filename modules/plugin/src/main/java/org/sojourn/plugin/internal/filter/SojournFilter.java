package org.sojourn.plugin.internal.filter;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import org.gephi.filters.spi.ComplexFilter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.probe.Probe;
import org.sojourn.plugin.internal.probe.Rows;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.ui.Texts;

/**
 * A filter that says in its panel what it kept, or why it could not work; then it hides nothing. Saved projects hold
 * the names of its subclasses and the order of their properties.
 */
public abstract class SojournFilter implements ComplexFilter {
    static final Texts TEXTS = Texts.of(SojournFilter.class);
    private static final int REMARK_LETTERS = 20;

    final WorkspaceState state;
    private final String key;
    private FilterProperty @Nullable [] properties;
    private volatile String remark;
    private @Nullable Paragraph shownRemark;

    SojournFilter(String key, WorkspaceState state) {
        this.key = key;
        this.state = state;
        remark = TEXTS.get(key + ".about");
    }

    /** Removes elements from the view, and returns a sentence on what is left. It throws before it removes any. */
    abstract String narrow(Graph view);

    abstract List<FilterProperty> createProperties();

    abstract void addControls(Rows rows);

    @Override
    public final String getName() {
        return TEXTS.get(key);
    }

    @Override
    public final synchronized FilterProperty[] getProperties() {
        if (properties == null) {
            properties = createProperties().toArray(new FilterProperty[0]);
        }
        return properties.clone();
    }

    @Override
    public final Graph filter(Graph view) {
        try {
            remark = narrow(view);
        } catch (RuntimeException e) {
            remark = TEXTS.get("nothingHidden", Messages.explain(e));
        }
        SwingUtilities.invokeLater(() -> {
            if (shownRemark != null) {
                shownRemark.setText(remark);
            }
        });
        return view;
    }

    final String remark() {
        return remark;
    }

    final JPanel panel() {
        Rows rows = new Rows(TEXTS);
        addControls(rows);
        shownRemark = new Paragraph(remark, REMARK_LETTERS).quiet();
        return rows.wide(shownRemark);
    }

    final Probe probe() {
        return Probe.of(state, Progress.NONE);
    }

    final FilterProperty property(Class<?> type, String name) {
        try {
            return FilterProperty.createProperty(this, type, name);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("No accessors for " + name, e);
        }
    }

    /** Sets a property through Gephi, which then filters again. */
    final void change(String name, Object value) {
        Arrays.stream(getProperties())
                .filter(property -> property.getName().equals(name))
                .forEach(property -> property.setValue(value));
    }

    /** Returns a control for the property named percent. */
    final JSpinner percentSpinner(double initial) {
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(Double.valueOf(initial), 0.0, null, 5.0));
        spinner.addChangeListener(event -> change("percent", spinner.getValue()));
        return spinner;
    }

    /** Keeps some edges with their ends, and some further nodes. */
    static void keep(Graph view, Predicate<Edge> edges, Predicate<Node> nodes) {
        view.removeAllEdges(
                Arrays.stream(view.getEdges().toArray()).filter(edges.negate()).collect(Collectors.toList()));
        Set<Node> ends = new HashSet<>();
        for (Edge edge : view.getEdges().toArray()) {
            ends.add(edge.getSource());
            ends.add(edge.getTarget());
        }
        keepNodes(view, nodes.or(ends::contains));
    }

    static void keepNodes(Graph view, Predicate<Node> nodes) {
        view.removeAllNodes(
                Arrays.stream(view.getNodes().toArray()).filter(nodes.negate()).collect(Collectors.toList()));
    }
}
