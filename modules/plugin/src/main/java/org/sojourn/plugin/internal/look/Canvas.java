package org.sojourn.plugin.internal.look;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.SwingUtilities;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.look.Coloring;
import org.sojourn.report.internal.look.Legend;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.look.Mark;
import org.sojourn.report.internal.look.Naming;

/** A workspace's whole graph at one moment, ready to be painted. Not for the Swing thread. */
public final class Canvas {
    private static final double FADED = 0.8;

    private final Graph graph;
    private final Appearance appearance;
    private final Display display;
    private final Overview overview;
    private final List<Node> nodes;
    private final List<Edge> edges;
    private final ColumnTable nodeColumns;
    private final ColumnTable edgeColumns;

    private Canvas(WorkspaceState state, Appearance appearance) {
        GraphModel model = state.graphModel();
        ColumnGroup group = ColumnTable.latestGroup(model);
        this.graph = model.getGraph();
        this.appearance = appearance;
        this.display = new Display(state.workspace(), appearance);
        this.overview = new Overview(state.workspace());
        this.nodes = List.of(graph.getNodes().toArray());
        this.edges = List.of(graph.getEdges().toArray());
        this.nodeColumns = new ColumnTable(model.getNodeTable(), nodes, group);
        this.edgeColumns = new ColumnTable(model.getEdgeTable(), edges, group);
    }

    /** Lends a canvas for as long as the graph is locked. */
    public static <T> T with(WorkspaceState state, Appearance appearance, Function<Canvas, T> work) {
        return Locked.read(state.graphModel(), () -> work.apply(new Canvas(state, appearance)));
    }

    /** Returns the looks that the columns have something for. */
    public List<Look> looks() {
        return Look.available(nodeColumns, edgeColumns);
    }

    /** Paints a look. If any elements are lit, the others fade. */
    public Legend paint(Look look, Set<Element> lit, boolean names) {
        return paint(look.paint(nodeColumns, edgeColumns), lit::contains, lit.isEmpty(), names, List.of());
    }

    /** Returns the legend of a look that is painted already. */
    public Legend legend(Look look) {
        return look.paint(nodeColumns, edgeColumns).legend(overview.background());
    }

    /** Lights nodes and edges by the share of a pair's packets that cross them. Its ends are always named. */
    public Legend paintRoute(Map<Element, Double> shares, List<Node> ends, boolean names) {
        Coloring coloring = Coloring.ofRoute(
                nodes.stream()
                        .mapToDouble(node -> shares.getOrDefault(node, 0.0))
                        .toArray(),
                edges.stream()
                        .mapToDouble(edge -> shares.getOrDefault(edge, 0.0))
                        .toArray());
        return paint(coloring, element -> element instanceof Edge || shares.containsKey(element), false, names, ends);
    }

    /** Pans to the middle of some nodes, if that is out of view. */
    public void reveal(List<Node> shown) {
        if (!shown.isEmpty()) {
            float x = (float) shown.stream().mapToDouble(Node::x).average().orElseThrow();
            float y = (float) shown.stream().mapToDouble(Node::y).average().orElseThrow();
            SwingUtilities.invokeLater(() -> overview.reveal(x, y));
        }
    }

    private Legend paint(
            Coloring coloring, Predicate<Element> lit, boolean allLit, boolean names, List<Node> namedFirst) {
        Color background = overview.background();
        Proportions proportions = new Proportions(graph);
        boolean naming = names && display.leavesNamesToUs();
        double[] claims = claims(coloring, allLit ? node -> true : lit);
        namedFirst.stream()
                .mapToInt(nodes::indexOf)
                .filter(row -> row >= 0)
                .forEach(row -> claims[row] = Double.MAX_VALUE);
        BitSet named = proportions.named(nodes, claims);
        for (int row = 0; row < nodes.size(); row++) {
            Node node = nodes.get(row);
            Color color = coloring.nodes().color(row, background);
            float size = !allLit && lit.test(node)
                    ? proportions.litNodeSize()
                    : proportions.nodeSize(coloring.size(row), !coloring.links().hasScale());
            appearance.paint(
                    node,
                    faded(
                            color,
                            background,
                            allLit
                                    || lit.test(node)
                                    || coloring.nodes().mark(row).equals(Optional.of(Mark.OFF_ROUTE))),
                    size,
                    naming ? named.get(row) : null);
        }
        paintEdges(coloring, allLit ? edge -> true : lit, background);
        SwingUtilities.invokeLater(() -> display.apply(proportions, naming));
        return coloring.legend(background);
    }

    private double[] claims(Coloring coloring, Predicate<Element> lit) {
        double[] claims = Naming.claims(
                coloring,
                nodes.size(),
                edges.size(),
                row -> nodes.indexOf(edges.get(row).getSource()),
                row -> nodes.indexOf(edges.get(row).getTarget()));
        Arrays.setAll(claims, row -> lit.test(nodes.get(row)) ? claims[row] : Double.NaN);
        return claims;
    }

    /** Gephi draws the edges between two nodes on top of each other, so all take the colour of the worst. */
    private void paintEdges(Coloring coloring, Predicate<Element> lit, Color background) {
        Comparator<Integer> weaker = Comparator.<Integer, Boolean>comparing(row -> lit.test(edges.get(row)))
                .thenComparingDouble(coloring.links()::prominence);
        Map<Long, Integer> worst = new HashMap<>();
        for (int row = 0; row < edges.size(); row++) {
            worst.merge(ends(edges.get(row)), row, (kept, next) -> weaker.compare(kept, next) < 0 ? next : kept);
        }
        for (int row = 0; row < edges.size(); row++) {
            int shown = worst.getOrDefault(ends(edges.get(row)), row);
            Color color = coloring.links().color(shown, background);
            appearance.paint(edges.get(row), faded(color, background, lit.test(edges.get(shown))));
        }
    }

    private static long ends(Edge edge) {
        long source = edge.getSource().getStoreId();
        long target = edge.getTarget().getStoreId();
        return Math.min(source, target) * Integer.MAX_VALUE + Math.max(source, target);
    }

    private static Color faded(Color color, Color background, boolean lit) {
        return lit ? color : Theme.blend(color, background, FADED);
    }

    /** Brings back what the user had. */
    public void restore() {
        if (!appearance.isEmpty()) {
            appearance.restore(graph);
            Proportions proportions = new Proportions(graph);
            SwingUtilities.invokeLater(() -> display.restore(proportions));
        }
    }
}
