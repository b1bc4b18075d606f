package org.sojourn.formats.internal.bind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Cells;
import org.sojourn.formats.internal.role.Key;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.ExplicitPath;
import org.sojourn.model.InputException;
import org.sojourn.model.NextHop;
import org.sojourn.model.Routes;

/** Routes from a table of next hops or of paths, and back. */
public final class RouteTables {
    private static final String EXPECTED = "A route file starts with \"node,destination,next\" for routing tables,"
            + " or with \"source,target,path\" for paths such as a>b>c.";
    private static final Pattern STEP = Pattern.compile("->|[>→]");

    private final Table table;
    private final @Nullable GraphTables graph;
    private final boolean skipsAbsent;
    private final NodeResolver nodes;
    private final @Nullable Cells shares;
    /** The ids of the edges that lead from one node to another. */
    private final Map<List<String>, List<String>> links = new HashMap<>();

    private int skipped;

    RouteTables(Table table, @Nullable GraphTables graph, boolean skipsAbsent) {
        this.table = table;
        this.graph = graph;
        this.skipsAbsent = skipsAbsent;
        this.nodes = new NodeResolver(graph, skipsAbsent);
        Match share = Match.best(Key.SHARE, table, table.columns());
        this.shares = share == null ? null : new Cells(share, Key.SHARE);
        for (int edge = 0; graph != null && edge < graph.edgeCount(); edge++) {
            String id = Objects.requireNonNullElse(graph.edgeId(edge), Integer.toString(edge));
            String source = graph.nodeId(graph.source(edge));
            String target = graph.nodeId(graph.target(edge));
            links.computeIfAbsent(List.of(source, target), ends -> new ArrayList<>())
                    .add(id);
            if (!graph.isDirected(edge)) {
                links.computeIfAbsent(List.of(target, source), ends -> new ArrayList<>())
                        .add(id);
            }
        }
    }

    /** Reads and checks a table. With a graph, every node and link must be in it; with none, names stay. */
    public static Routes read(Table table, @Nullable GraphTables graph) {
        return new RouteTables(table, graph, false).read(new Remarks());
    }

    /** Returns routes as the table of a route file. */
    public static Table toTable(String name, Routes routes) {
        Table table = new Table(name);
        (routes.paths().isEmpty() ? List.of("node", "destination", "next") : List.of("source", "target", "path"))
                .forEach(table::column);
        for (NextHop hop : routes.table()) {
            int row = table.addRow();
            table.column("node").set(row, hop.node());
            table.column("destination").set(row, hop.destination());
            table.column("next").set(row, hop.next());
            hop.link().ifPresent(link -> table.column("link").set(row, link));
            table.column("share").set(row, hop.share());
            hop.origin().ifPresent(origin -> table.column("origin").set(row, origin));
        }
        for (ExplicitPath path : routes.paths()) {
            int row = table.addRow();
            table.column("source").set(row, path.nodes().get(0));
            table.column("target").set(row, path.nodes().get(path.nodes().size() - 1));
            table.column("path").set(row, String.join(">", path.nodes()));
            table.column("share").set(row, path.share());
        }
        return table;
    }

    Routes read(Remarks remarks) {
        Column paths = Key.PATH.find(table);
        if (paths == null && Key.NEXT.find(table) == null && Key.NODE.find(table) == null) {
            Key.PATH.require(table, EXPECTED);
        }
        Routes routes = paths != null && Key.NEXT.find(table) == null ? readPaths(paths) : readHops();
        if (table.rowCount() == 0) {
            throw new InputException(table.name() + " holds no routes. Add some, or choose a routing.");
        }
        if (skipped > 0) {
            remarks.warn(Wording.count(skipped, "route") + " left out, for naming a node or link that is deleted or"
                    + " filtered out.");
        }
        remarks.note("Routes: " + routes + " from " + table.name() + ".");
        return routes;
    }

    private Routes readHops() {
        Column nexts = Key.NEXT.require(table, EXPECTED);
        Column ats = Key.NODE.require(table, EXPECTED);
        Column destinations = Key.DESTINATION.require(table, EXPECTED);
        Column ids = Key.LINK.find(table);
        Column origins = Key.ORIGIN.find(table);
        List<NextHop> hops = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            String at = nodes.id(table, row, ats);
            String destination = nodes.id(table, row, destinations);
            if (at != null && at.equals(destination) && staysThere(nexts.text(row), ats.text(row))) {
                continue;
            }
            String next = nodes.id(table, row, nexts);
            String link = ids == null ? "" : ids.text(row);
            String origin = origins == null || origins.isEmpty(row) ? "" : nodes.id(table, row, origins);
            if (at == null || destination == null || next == null || origin == null || !hasLink(row, at, next, link)) {
                skipped++;
                continue;
            }
            NextHop hop = NextHop.of(at, destination, next).withShare(share(row));
            hop = link.isEmpty() ? hop : hop.withLink(link);
            hops.add(origin.isEmpty() ? hop : hop.withOrigin(origin));
        }
        return Routes.ofTable(hops);
    }

    /** A full routing table has a row for the node itself, which sends nothing on. */
    private static boolean staysThere(String next, String node) {
        return next.isEmpty() || next.equals("-") || next.equals(node);
    }

    private Routes readPaths(Column column) {
        Column sources = Key.SOURCE.find(table);
        Column targets = Key.TARGET.find(table);
        List<ExplicitPath> paths = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> path = path(row, column.text(row));
            if (path.isEmpty()) {
                skipped++;
                continue;
            }
            requireEnd(row, sources, path.get(0), "start");
            requireEnd(row, targets, path.get(path.size() - 1), "end");
            paths.add(ExplicitPath.of(path).withShare(share(row)));
        }
        return Routes.ofPaths(paths);
    }

    /** Returns the ids along a path; none if a part of it is absent and such rows are skipped. */
    private List<String> path(int row, String text) {
        List<String> path = new ArrayList<>();
        for (String name : STEP.split(text, -1)) {
            if (name.isBlank()) {
                throw new InputException(
                        table.place(row) + ": the path " + Wording.quote(text) + " lacks a node. Write it like a>b>c.");
            }
            String id = nodes.id(table, row, name.strip());
            if (id == null || (!path.isEmpty() && !hasLink(row, path.get(path.size() - 1), id, ""))) {
                return List.of();
            }
            path.add(id);
        }
        return path;
    }

    private void requireEnd(int row, @Nullable Column column, String end, String verb) {
        if (column != null && !end.equals(nodes.id(table, row, column))) {
            throw new InputException(table.place(row) + ": the path must " + verb + " at its " + column.title() + " "
                    + Wording.quote(column.text(row)) + ", not at " + Wording.quote(end)
                    + ". List every node, as in a>b>c.");
        }
    }

    private boolean hasLink(int row, String from, String to, String id) {
        List<String> ids = links.getOrDefault(List.of(from, to), List.of());
        boolean found = graph == null || (id.isEmpty() ? !ids.isEmpty() : ids.contains(id));
        if (!found && !skipsAbsent) {
            throw new InputException(
                    table.place(row) + ": there is no link " + (id.isEmpty() ? "" : Wording.quote(id) + " ")
                            + "from " + Wording.quote(from) + " to " + Wording.quote(to) + ". "
                            + (ids.isEmpty()
                                    ? "Correct the route, or add the link."
                                    : "Choose one of " + Wording.list(ids) + "."));
        }
        return found;
    }

    private double share(int row) {
        return shares == null || Double.isNaN(shares.get(row)) ? 1 : shares.get(row);
    }
}
