package org.sojourn.plugin.internal.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.project.api.Workspace;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.probe.Rows;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Keeps the edges and nodes whose utilization reaches a level, and the ends of those edges. */
public final class BottlenecksFilter extends SojournFilter {
    private static final String KEY = "bottlenecks";

    private static final String UTILIZATION = ColumnGroup.ANALYSIS.id("utilization");

    /** An analysis scaled to a load of 80 % may miss it in the last digit. */
    private static final double ROUNDING = 1e-9;

    private volatile double percent = 80;

    private BottlenecksFilter(WorkspaceState state) {
        super(KEY, state);
    }

    @Override
    String narrow(Graph view) {
        double busiest = Stream.concat(
                        Arrays.stream(view.getNodes().toArray()),
                        Arrays.stream(view.getEdges().toArray()))
                .mapToDouble(BottlenecksFilter::utilization)
                .filter(Double::isFinite)
                .max()
                .orElseThrow(() -> new InputException(TEXTS.get("bottlenecks.none")));
        keep(view, this::isBusy, this::isBusy);
        long nodes =
                Arrays.stream(view.getNodes().toArray()).filter(this::isBusy).count();
        return TEXTS.get(
                "bottlenecks.kept",
                Words.count(view.getEdgeCount(), "edge"),
                Words.count(nodes, "node"),
                Words.percent(busiest));
    }

    private boolean isBusy(Element element) {
        return utilization(element) >= percent / 100 - ROUNDING;
    }

    private static double utilization(Element element) {
        Object value = element.getTable().hasColumn(UTILIZATION) ? element.getAttribute(UTILIZATION) : null;
        return value instanceof Number ? ((Number) value).doubleValue() : Double.NaN;
    }

    @Override
    List<FilterProperty> createProperties() {
        return List.of(property(Double.class, "percent"));
    }

    @Override
    void addControls(Rows rows) {
        rows.labelled("percent", percentSpinner(percent));
    }

    public Double getPercent() {
        return percent;
    }

    public void setPercent(Double value) {
        percent = value;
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
