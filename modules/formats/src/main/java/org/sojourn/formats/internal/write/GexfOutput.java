package org.sojourn.formats.internal.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.draft.ParallelEdges;
import org.sojourn.formats.internal.role.Cells;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Styles;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;
import org.sojourn.result.Result;

/**
 * Writes a graph with its own columns and a result's as GEXF, without the second that Gephi's Toolkit takes to start.
 */
public final class GexfOutput implements Content {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][-+]?\\d{1,2})?");

    private final GraphTables graph;
    private final Result result;
    private final double @Nullable [][] positions;

    /** Takes each node's x and y, if there are any. */
    public GexfOutput(GraphTables graph, Result result, double @Nullable [][] positions) {
        this.graph = graph;
        this.result = result;
        this.positions = positions;
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        Column weightColumn = weightColumn();
        double[] weights = weights(weightColumn);
        List<Attribute> onNodes = attributes(graph.nodes(), Set.of(), ElementColumn.ofNodes(result));
        Set<@Nullable Column> builtIn = new HashSet<>();
        builtIn.add(graph.edges().find("label"));
        builtIn.add(weights.length > 0 ? weightColumn : null);
        List<Attribute> onEdges = attributes(graph.edges(), builtIn, ElementColumn.ofEdges(result));
        long directed =
                IntStream.range(0, graph.edgeCount()).filter(graph::isDirected).count();
        boolean mixed = directed > 0 && directed < graph.edgeCount();
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.write("<gexf xmlns=\"http://www.gexf.net/1.2draft\""
                + " xmlns:viz=\"http://www.gexf.net/1.2draft/viz\" version=\"1.2\">\n");
        out.write("<graph mode=\"static\"");
        // Gephi drops the edges that differ from a stated default.
        if (!mixed) {
            pair(out, "defaultedgetype", directed > 0 ? "directed" : "undirected");
        }
        out.write(">\n");
        declare(out, "node", onNodes);
        declare(out, "edge", onEdges);
        nodes(out, onNodes);
        edges(out, onEdges, weights, mixed);
        out.write("</graph>\n</gexf>\n");
        out.flush();
    }

    private @Nullable Column weightColumn() {
        Match match = Match.best(Role.EDGE_WEIGHT, graph.edges(), graph.edges().columns());
        return match != null && match.hasOwnName(Role.EDGE_WEIGHT) ? match.column() : null;
    }

    /** Returns the edges' weights; none if there is no such column, or it was set aside for not holding numbers. */
    private double[] weights(@Nullable Column column) {
        try {
            return column == null
                    ? new double[0]
                    : IntStream.range(0, graph.edgeCount())
                            .mapToDouble(new Cells(new Match(graph.edges(), column, ""), Role.EDGE_WEIGHT)::get)
                            .toArray();
        } catch (InputException e) {
            return new double[0];
        }
    }

    private static List<Attribute> attributes(Table table, Set<@Nullable Column> leftOut, List<ElementColumn> results) {
        List<Attribute> attributes = new ArrayList<>();
        Set<String> ids = new HashSet<>(Set.of("", "id", "label", "timeset", "weight"));
        for (Column column : table.columns()) {
            if (!leftOut.contains(column) && !column.isResult()) {
                String id = column.id().toLowerCase(Locale.ROOT);
                while (!ids.add(id)) {
                    id += "_";
                }
                attributes.add(new Attribute(
                        id, column.title().isEmpty() ? id : column.title(), !isNumeric(column), column::text));
            }
        }
        for (ElementColumn column : results) {
            IntFunction<String> text = column.isText() ? column::text : row -> number(column.number(row));
            attributes.add(new Attribute(
                    "sojourn_" + column.name().toLowerCase(Locale.ROOT), column.title(), column.isText(), text));
        }
        return attributes;
    }

    private static boolean isNumeric(Column column) {
        return IntStream.range(0, column.texts().size())
                .mapToObj(column.texts()::get)
                .allMatch(NUMBER.asMatchPredicate());
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Decimals.text(value) : "";
    }

    private static void declare(Writer out, String kind, List<Attribute> attributes) throws IOException {
        out.write("<attributes class=\"" + kind + "\" mode=\"static\">\n");
        for (Attribute attribute : attributes) {
            out.write("<attribute");
            pair(out, "id", attribute.id);
            pair(out, "title", attribute.title);
            pair(out, "type", attribute.isText ? "string" : "double");
            out.write("/>\n");
        }
        out.write("</attributes>\n");
    }

    private void nodes(Writer out, List<Attribute> attributes) throws IOException {
        out.write("<nodes>\n");
        for (int node = 0; node < graph.nodeCount(); node++) {
            out.write("<node");
            pair(out, "id", graph.nodeId(node));
            pair(out, "label", Objects.requireNonNullElse(graph.label(node), graph.nodeId(node)));
            values(out, attributes, node);
            if (positions != null && Double.isFinite(positions[node][0] + positions[node][1])) {
                out.write("<viz:position");
                pair(out, "x", number(positions[node][0]));
                pair(out, "y", number(positions[node][1]));
                out.write(" z=\"0\"/>");
            }
            style(out, graph.nodeStyles(), node);
            out.write("</node>\n");
        }
        out.write("</nodes>\n");
    }

    private void edges(Writer out, List<Attribute> attributes, double[] weights, boolean mixed) throws IOException {
        Set<String> ids = new HashSet<>();
        ParallelEdges parallel = new ParallelEdges(graph);
        Column labels = graph.edges().find("label");
        out.write("<edges>\n");
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            String id = Objects.requireNonNullElse(graph.edgeId(edge), Integer.toString(edge));
            while (!ids.add(id)) {
                id += "_" + edge;
            }
            out.write("<edge");
            pair(out, "id", id);
            pair(out, "source", graph.nodeId(graph.source(edge)));
            pair(out, "target", graph.nodeId(graph.target(edge)));
            if (mixed) {
                pair(out, "type", graph.isDirected(edge) ? "directed" : "undirected");
            }
            // Gephi merges the edges between two nodes unless their kinds differ.
            if (parallel.rank(edge) > 0) {
                pair(out, "kind", "parallel " + (parallel.rank(edge) + 1));
            }
            if (edge < weights.length && !Double.isNaN(weights[edge])) {
                pair(out, "weight", number(weights[edge]));
            }
            if (labels != null && !labels.isEmpty(edge)) {
                pair(out, "label", labels.text(edge));
            }
            values(out, attributes, edge);
            style(out, graph.edgeStyles(), edge);
            out.write("</edge>\n");
        }
        out.write("</edges>\n");
    }

    private static void style(Writer out, Styles styles, int row) throws IOException {
        int rgb = styles.colour(row);
        if (rgb >= 0) {
            out.write("<viz:color r=\"" + (rgb >> 16) + "\" g=\"" + (rgb >> 8 & 0xff) + "\" b=\"" + (rgb & 0xff)
                    + "\"/>");
        }
        if (styles.size(row) > 0) {
            out.write("<viz:size value=\"" + number(styles.size(row)) + "\"/>");
        }
    }

    private static void values(Writer out, List<Attribute> attributes, int row) throws IOException {
        out.write("><attvalues>");
        for (Attribute attribute : attributes) {
            String value = attribute.values.apply(row);
            if (!value.isEmpty()) {
                out.write("<attvalue");
                pair(out, "for", attribute.id);
                pair(out, "value", value);
                out.write("/>");
            }
        }
        out.write("</attvalues>");
    }

    private static void pair(Writer out, String name, String value) throws IOException {
        StringBuilder text = new StringBuilder(" ").append(name).append("=\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if ("&<>\"\t\n\r".indexOf(c) >= 0) {
                text.append("&#").append((int) c).append(';');
            } else {
                // XML has no way to write the other control characters.
                text.append(c < ' ' || c >= 0xfffe ? (char) 0xfffd : c);
            }
        }
        out.append(text.append('"'));
    }

    private static final class Attribute {
        private final String id;
        private final String title;
        private final boolean isText;
        private final IntFunction<String> values;

        Attribute(String id, String title, boolean isText, IntFunction<String> values) {
            this.id = id;
            this.title = title;
            this.isText = isText;
            this.values = values;
        }
    }
}
