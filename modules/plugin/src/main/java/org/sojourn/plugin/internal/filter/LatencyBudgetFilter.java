package org.sojourn.plugin.internal.filter;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.gephi.filters.spi.FilterBuilder;
import org.gephi.filters.spi.FilterProperty;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.project.api.Workspace;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.probe.NodeBox;
import org.sojourn.plugin.internal.probe.Probe;
import org.sojourn.plugin.internal.probe.Rows;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Keeps the nodes whose mean latency to a chosen node, or from it, is within a budget. */
public final class LatencyBudgetFilter extends SojournFilter {
    private static final String KEY = "budget";

    /** A latency that equals the budget may exceed it in the last digit. */
    private static final double ROUNDING = 1 + 1e-9;

    private volatile String node = "";
    private volatile String budget = "10 ms";
    private volatile boolean outbound;

    private LatencyBudgetFilter(WorkspaceState state) {
        super(KEY, state);
    }

    @Override
    List<Object> question() {
        return List.of(node, outbound);
    }

    @Override
    Sieve prepare(Supplier<Probe> probes, Progress progress) {
        if (node.isEmpty()) {
            throw new InputException(TEXTS.get("budget.choose"));
        }
        Probe probe = probes.get();
        int row = probe.network().requireNode(node, TEXTS.get("budget.place"));
        ToDoubleFunction<Node> latency = probe.latencies(row, outbound, progress);
        return view -> narrow(view, probe, probe.node(row), latency);
    }

    private String narrow(Graph view, Probe probe, Node centre, ToDoubleFunction<Node> latency) {
        double limit = Dimension.TIME.parse(budget);
        if (!(limit >= 0)) {
            throw new InputException(TEXTS.get("budget.bad", budget, Dimension.TIME.examples()));
        }
        int before = view.getNodeCount();
        keepNodes(view, other -> other.equals(centre) || latency.applyAsDouble(other) <= limit * ROUNDING);
        return TEXTS.get("budget.kept", view.getNodeCount(), Words.count(before, "node"), probe.time(limit))
                + probe.caveat();
    }

    @Override
    List<FilterProperty> createProperties() {
        return List.of(
                property(String.class, "node"), property(String.class, "budget"), property(Boolean.class, "outbound"));
    }

    @Override
    void addControls(Rows rows) {
        rows.labelled("node", NodeBox.of(state.graphModel().getGraph(), node, id -> change("node", id)))
                .labelled("time", Rows.field(budget, text -> change("budget", text)))
                .direction(outbound, value -> change("outbound", value));
    }

    public String getNode() {
        return node;
    }

    public void setNode(String value) {
        node = value;
    }

    public String getBudget() {
        return budget;
    }

    public void setBudget(String value) {
        budget = value;
    }

    public boolean isOutbound() {
        return outbound;
    }

    public void setOutbound(boolean value) {
        outbound = value;
    }

    /** Offers the filter to Gephi. */
    @ServiceProvider(service = FilterBuilder.class)
    public static final class Builder extends SojournFilterBuilder {
        public Builder() {
            super(KEY);
        }

        @Override
        public LatencyBudgetFilter getFilter(Workspace workspace) {
            return new LatencyBudgetFilter(WorkspaceState.of(workspace));
        }
    }
}
