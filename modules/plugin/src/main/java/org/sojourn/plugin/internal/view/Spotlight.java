package org.sojourn.plugin.internal.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Node;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.Trip;

/** What the map points out: a link, a node, or the routes between two nodes. */
public final class Spotlight {
    public static final Spotlight NONE = new Spotlight(List.of(), null, false);

    private final List<Node> nodes;
    private final @Nullable Edge edge;
    private final boolean route;

    private Spotlight(List<Node> nodes, @Nullable Edge edge, boolean route) {
        this.nodes = nodes;
        this.edge = edge;
        this.route = route;
    }

    public static Spotlight onLink(Run run, int link) {
        Network network = run.result().network();
        List<Node> nodes = run.snapshot().nodes();
        Edge edge = run.snapshot().edges().get(network.edge(link));
        return new Spotlight(List.of(nodes.get(network.source(link)), nodes.get(network.target(link))), edge, false);
    }

    public static Spotlight onNode(Run run, int node) {
        return new Spotlight(List.of(run.snapshot().nodes().get(node)), null, false);
    }

    public static Spotlight onRoute(Node source, Node target) {
        return new Spotlight(List.of(source, target), null, true);
    }

    /** Lights the routes of a row of the result's worst pairs. */
    public static Spotlight onPair(Run run, int row) {
        Result result = run.result();
        Function<String, Node> end = column -> run.snapshot()
                .nodes()
                .get(result.network().requireNode(result.worstPairs().text(column, row), column));
        return onRoute(end.apply("source"), end.apply("target"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spotlight
                && nodes.equals(((Spotlight) other).nodes)
                && Objects.equals(edge, ((Spotlight) other).edge)
                && route == ((Spotlight) other).route;
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodes, edge, route);
    }

    public boolean isRoute() {
        return route;
    }

    /** Returns the node, or the two ends. */
    public List<Node> nodes() {
        return nodes;
    }

    Set<Element> elements() {
        return Stream.<Element>concat(nodes.stream(), Stream.ofNullable(edge)).collect(Collectors.toSet());
    }

    /** Follows the route through a run; nothing if this is no route, or the run knows no such trip. */
    Optional<Trip> trip(Run run, Progress progress) {
        if (!route || nodes.stream().anyMatch(node -> run.snapshot().rowOf(node) < 0)) {
            return Optional.empty();
        }
        return run.outcome()
                .formula()
                .map(analysis -> analysis.trip(
                        nodes.get(0).getId().toString(), nodes.get(1).getId().toString(), progress));
    }

    /** Returns the share of the trip's packets that cross each edge and reach each node. */
    Map<Element, Double> shares(Run run, Trip trip) {
        Network network = run.result().network();
        Map<Element, Double> shares = new HashMap<>();
        ResultColumn share = trip.hops().column("share");
        for (int row = 0; row < trip.hops().rowCount(); row++) {
            int link = trip.link(row);
            shares.merge(run.snapshot().edges().get(network.edge(link)), share.number(row), Double::sum);
            shares.merge(run.snapshot().nodes().get(network.target(link)), share.number(row), Double::sum);
        }
        shares.merge(nodes.get(0), 1.0, Double::sum);
        shares.putIfAbsent(nodes.get(1), 1.0);
        return shares;
    }
}
