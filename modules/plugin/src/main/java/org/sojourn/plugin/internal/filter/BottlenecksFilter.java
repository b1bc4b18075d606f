package org.sojourn.plugin.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.probe.Probe;
import org.sojourn.plugin.internal.probe.Rows;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.report.internal.table.Cells;

/** Keeps the edges and nodes whose utilization reaches a level, and the ends of those edges. */
public final class BottlenecksFilter extends PercentFilter {
    private static final String KEY = "bottlenecks";

    private static final String UTILIZATION = ColumnGroup.ANALYSIS.id("utilization");

    private static final double USUAL_PERCENT = 80;

    private BottlenecksFilter(WorkspaceState state) {
        super(KEY, state, firstPercent(state));
    }

    /** At the usual level a lightly loaded network would vanish whole. */
    private static double firstPercent(WorkspaceState state) {
        double busiest = state.run()
                .map(run -> Cells.summary(run.result(), "max_utilization"))
                .orElse(Double.NaN);
        return 100 * busiest < USUAL_PERCENT ? Math.floor(USUAL_PERCENT * busiest) : USUAL_PERCENT;
    }

    @Override
    List<Object> question() {
        return List.of();
    }

    @Override
    Sieve prepare(Supplier<Probe> probe, Progress progress) {
        return this::narrow;
    }

    private String narrow(Graph view) {
        Column onNodes = view.getModel().getNodeTable().getColumn(UTILIZATION);
        Column onEdges = view.getModel().getEdgeTable().getColumn(UTILIZATION);
        ToDoubleFunction<Element> utilization = element -> number(element, element instanceof Node ? onNodes : onEdges);
        Predicate<Element> busy = element -> isEnough(utilization.applyAsDouble(element));
        double busiest = Stream.concat(
                        Arrays.stream(view.getNodes().toArray()),
                        Arrays.stream(view.getEdges().toArray()))
                .mapToDouble(utilization)
                .filter(Double::isFinite)
                .max()
                .orElseThrow(() -> new InputException(TEXTS.get("bottlenecks.none")));
        keep(view, busy::test, busy::test);
        long nodes = Arrays.stream(view.getNodes().toArray()).filter(busy).count();
        return TEXTS.get(
                "bottlenecks.kept",
                Words.count(view.getEdgeCount(), "edge"),
                Words.count(nodes, "node"),
                Words.percent(busiest));
    }

    private static double number(Element element, @Nullable Column column) {
        Object value = column == null ? null : element.getAttribute(column);
        return value instanceof Number ? ((Number) value).doubleValue() : Double.NaN;
    }

    @Override
    List<FilterProperty> createProperties() {
        return List.of(property(Double.class, "percent"));
    }

    @Override
    void addControls(Rows rows) {
        rows.labelled("percent", percentSpinner());
    }

    /** Offers the filter to Gephi. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Builder extends SojournFilterBuilder {
        public Builder() {
            super(KEY);
        }

        @Override
        public BottlenecksFilter getFilter(Workspace workspace) {
            return new BottlenecksFilter(WorkspaceState.of(workspace));
        }
    }
}
