package org.sojourn.plugin.internal.filter;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.project.api.Workspace;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.probe.NodeBox;
import org.sojourn.plugin.internal.probe.Probe;
import org.sojourn.plugin.internal.probe.Rows;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.Trip;

/** Keeps the edges that packets cross between two nodes, under the routing of the analysis. */
public final class RoutesFilter extends PercentFilter {
    private static final String KEY = "routes";

    private volatile String source = "";
    private volatile String target = "";

    private RoutesFilter(WorkspaceState state) {
        super(KEY, state, 0);
    }

    @Override
    List<Object> question() {
        return List.of(source, target);
    }

    @Override
    Sieve prepare(Supplier<Probe> probes, Progress progress) {
        if (source.isEmpty() || target.isEmpty()) {
            throw new InputException(TEXTS.get("routes.choose"));
        }
        Probe probe = probes.get();
        int from = probe.network().requireNode(source, TEXTS.get("routes.source"));
        int to = probe.network().requireNode(target, TEXTS.get("routes.target"));
        Trip trip = probe.trip(from, to, progress);
        return view -> narrow(view, probe, trip, from, to);
    }

    private String narrow(Graph view, Probe probe, Trip trip, int from, int to) {
        ResultColumn share = trip.hops().column("share");
        Map<Edge, Double> crossings = new HashMap<>();
        for (int row = 0; row < trip.hops().rowCount(); row++) {
            crossings.merge(probe.edge(trip.link(row)), share.number(row), Double::sum);
        }
        keep(
                view,
                edge -> isEnough(crossings.getOrDefault(edge, Double.NaN)),
                node -> node.equals(probe.node(from)) || node.equals(probe.node(to)));
        if (crossings.isEmpty() && from != to) {
            return TEXTS.get("routes.unreachable");
        }
        ResultColumn latency = trip.summary().column("latency");
        String edges = Words.count(view.getEdgeCount(), "edge");
        return Double.isNaN(latency.number(0))
                ? TEXTS.get("routes.overloaded", edges)
                : TEXTS.get("routes.kept", edges, Words.number(latency.number(0)) + " " + latency.unit())
                        + probe.caveat();
    }

    @Override
    List<FilterProperty> createProperties() {
        return List.of(
                property(String.class, "source"), property(String.class, "target"), property(Double.class, "percent"));
    }

    @Override
    void addControls(Rows rows) {
        Graph graph = state.graphModel().getGraph();
        rows.labelled("source", NodeBox.of(graph, source, id -> change("source", id)))
                .labelled("target", NodeBox.of(graph, target, id -> change("target", id)))
                .labelled("share", percentSpinner());
    }

    public String getSource() {
        return source;
    }

    public void setSource(String value) {
        source = value;
    }

    public String getTarget() {
        return target;
    }

    public void setTarget(String value) {
        target = value;
    }

    /** Offers the filter to Gephi. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Builder extends SojournFilterBuilder {
        public Builder() {
            super(KEY);
        }

        @Override
        public RoutesFilter getFilter(Workspace workspace) {
            return new RoutesFilter(WorkspaceState.of(workspace));
        }
    }
}
