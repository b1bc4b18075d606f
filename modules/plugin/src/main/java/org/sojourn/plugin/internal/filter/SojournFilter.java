package org.sojourn.plugin.internal.filter;

import java.awt.GraphicsEnvironment;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.gephi.filters.spi.ComplexFilter;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.Revision;
import org.sojourn.plugin.internal.probe.Probe;
import org.sojourn.plugin.internal.probe.Rows;
import org.sojourn.plugin.internal.state.Run;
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

    /** So long may the window wait for the graph. Without a window nobody waits, and a script needs the answer. */
    Duration patience = GraphicsEnvironment.isHeadless() ? Duration.ofDays(1) : Duration.ofMillis(300);

    final WorkspaceState state;
    final Preparation preparation;
    private final String key;
    private FilterProperty @Nullable [] properties;
    /** What the controls were last set to, which Gephi passes on only between two filterings. */
    private final Map<String, Object> chosen = new HashMap<>();

    private volatile String remark;
    private @Nullable Paragraph shownRemark;

    SojournFilter(String key, WorkspaceState state) {
        this.key = key;
        this.state = state;
        remark = TEXTS.get(key + ".about");
        preparation = new Preparation(TEXTS.get("task", TEXTS.get(key)), this::filterAgain);
    }

    /** Returns the settings that {@link #prepare} reads. */
    abstract List<Object> question();

    /** Does the slow work, on any thread. */
    abstract Sieve prepare(Supplier<Probe> probe, Progress progress);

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
            Optional<Run> run = Probe.runFor(state, view);
            remark = preparation
                    .of(
                            List.of(question(), run, state.inputs(), new Revision(state.graphModel())),
                            patience,
                            progress -> prepare(() -> Probe.of(state, run, progress), progress))
                    .map(sieve -> sieve.narrow(view))
                    .orElse(TEXTS.get("working"));
        } catch (RuntimeException | OutOfMemoryError e) {
            Throwable cause = e instanceof CompletionException ? Objects.requireNonNullElse(e.getCause(), e) : e;
            remark = TEXTS.get("nothingHidden", Messages.explain(cause));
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

    /** Setting a property is the one way to have Gephi filter again, and does nothing while the filter is off. */
    private void filterAgain() {
        FilterProperty any = getProperties()[0];
        any.setValue(chosen.getOrDefault(any.getName(), any.getValue()));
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
        chosen.put(name, value);
        Arrays.stream(getProperties())
                .filter(property -> property.getName().equals(name))
                .forEach(property -> property.setValue(value));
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
