package org.sojourn.formats.internal.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.syntax.Xml;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.PlainNumbers;
import org.sojourn.formats.internal.table.Styles;
import org.sojourn.formats.internal.table.Table;

/**
 * Reads GEXF with every edge and every mistyped value kept, and each row's line.
 *
 * <p>Gephi's importer passes over an edge whose id repeats and a value that it cannot parse.
 */
final class GexfReader {
    private static final Map<String, Boolean> DIRECTED =
            Map.of("", true, "directed", true, "mixed", true, "undirected", false, "mutual", false);

    private final GraphTables graph;
    /** The declarations of attributes, by their class and id. */
    private final Map<String, Element> declared = new HashMap<>();

    private final BitSet listed = new BitSet();

    private boolean changesOverTime;

    private GexfReader(String name) {
        graph = new GraphTables(name);
    }

    static boolean recognises(Source source) {
        return source.head().stripLeading().startsWith("<") && source.head().contains("<gexf");
    }

    static GraphTables read(Source source) {
        GexfReader reader = new GexfReader(source.name());
        Xml.parse(source, reader::take).require("graph");
        reader.noteUndeclaredNodes();
        if (reader.changesOverTime) {
            reader.graph.note("The graph changes over time. Every node and edge is read, with its first values.");
        }
        return reader.graph;
    }

    private void noteUndeclaredNodes() {
        int first = listed.nextClearBit(0);
        if (!listed.isEmpty() && first < graph.nodeCount()) {
            graph.note("Edges name " + Wording.count(graph.nodeCount() - listed.cardinality(), "node")
                    + " that the file does not list, such as " + Wording.quote(graph.nodeId(first)) + ".");
        }
    }

    private boolean take(Element element) {
        if (element.name().equals("attribute")) {
            String kind = element.parent().text("@class").toLowerCase(Locale.ROOT);
            declared.put(kind + " " + element.require("@id").text(), element);
            column(kind.equals("edge") ? graph.edges() : graph.nodes(), element);
        } else if (element.name().equals("node")) {
            addNode(element);
            return true;
        } else if (element.name().equals("edge")) {
            addEdge(element);
            return true;
        }
        return false;
    }

    private void addNode(Element element) {
        int node = graph.node(element.require("@id").text());
        if (listed.get(node)) {
            throw element.error(
                    "a second node has the id " + Wording.quote(graph.nodeId(node)) + ". Give each its own.");
        }
        listed.set(node);
        graph.setLabel(node, element.text("@label"));
        addValues(element, graph.nodes(), node);
        addStyle(element, graph.nodeStyles(), node);
        Element position = element.find("position");
        if (position != null) {
            graph.setPosition(node, Numerals.parse(position.text("@x")), Numerals.parse(position.text("@y")));
        }
    }

    private void addEdge(Element element) {
        String type = element.has("@type")
                ? element.text("@type")
                : element.parent().parent().text("@defaultedgetype");
        // Gephi takes an edge of no stated direction as directed.
        Boolean directed = DIRECTED.get(type.toLowerCase(Locale.ROOT));
        if (directed == null) {
            throw element.error("the edge type is " + Wording.quote(type) + ". Write directed or undirected.");
        }
        int edge = graph.addEdge(
                graph.node(element.require("@source").text()),
                graph.node(element.require("@target").text()),
                directed,
                element.text("@id"));
        if (element.has("@weight")) {
            set(graph.edges().column("weight", "Weight"), edge, element.text("@weight"));
        }
        if (element.has("@label")) {
            graph.edges().column("label", "Label").set(edge, element.text("@label"));
        }
        addValues(element, graph.edges(), edge);
        addStyle(element, graph.edgeStyles(), edge);
    }

    /** A mistake in how an element looks is no reason to refuse an analysis. */
    private static void addStyle(Element element, Styles styles, int row) {
        Element size = element.find("size");
        if (size != null) {
            styles.setSize(row, Numerals.parse(size.text("@value")));
        }
        Element colour = element.find("color");
        if (colour != null && colour.has("@r")) {
            styles.setColour(row, channel(colour, "@r") << 16 | channel(colour, "@g") << 8 | channel(colour, "@b"));
        } else if (colour != null && colour.text("@hex").matches("#\\p{XDigit}{6}")) {
            styles.setColour(row, Integer.decode(colour.text("@hex")));
        }
    }

    private static int channel(Element colour, String name) {
        return (int) Numerals.parse(colour.text(name)) & 0xff;
    }

    private void addValues(Element element, Table table, int row) {
        table.setLine(row, element.line());
        changesOverTime |= element.has("spells") || element.has("@start") || element.has("@end");
        for (Element value : element.items("attvalues")) {
            if (value.name().equals("attvalue")) {
                String id = value.has("@for")
                        ? value.text("@for")
                        : value.require("@id").text();
                Element declaration = declared.get(element.name() + " " + id);
                Column column = declaration == null ? table.column(id) : column(table, declaration);
                boolean timed = value.has("@start") || value.has("@end") || value.has("@timestamp");
                changesOverTime |= timed;
                if (!timed || column.isEmpty(row)) {
                    set(column, row, value.text("@value"));
                }
            }
        }
        declared.forEach((key, declaration) -> {
            if (key.startsWith(element.name())
                    && declaration.has("default")
                    && column(table, declaration).isEmpty(row)) {
                set(column(table, declaration), row, declaration.text("default"));
            }
        });
    }

    private static Column column(Table table, Element declaration) {
        String id = declaration.text("@id");
        return table.column(id, declaration.has("@title") ? declaration.text("@title") : id);
    }

    private static void set(Column column, int row, String text) {
        double number = PlainNumbers.parse(text.toCharArray(), 0, text.length(), false);
        if (Double.isNaN(number)) {
            column.set(row, text);
        } else {
            column.set(row, number);
        }
    }
}
