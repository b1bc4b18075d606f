package org.sojourn.cli;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gephi.io.importer.api.ColumnDraft;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.ContainerUnloader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDirectionDefault;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Styles;
import org.sojourn.formats.internal.table.Table;

/** The formats that only Gephi's importers read, with what those get wrong put right. */
final class GephiImports {
    private GephiImports() {}

    /** Takes the rows from the importer's drafts, before Gephi would merge parallel edges or drop those of weight 0. */
    static GraphTables read(Source source) {
        if (source.extension().matches("dot|gv")) {
            requireClosingBrace(source);
        }
        GephiFiles.silenceGephi();
        ImportController imports = Lookup.getDefault().lookup(ImportController.class);
        Container container;
        try (Reader reader = readyUntilItsEnd(source.openText())) {
            container = imports.importFile(reader, imports.getFileImporter("." + source.extension()));
        } catch (IOException e) {
            throw source.failure(e);
        } catch (RuntimeException e) {
            throw GephiFiles.unreadable(source, "a ." + source.extension() + " file", e);
        }
        if (container == null) {
            throw source.error("Gephi cannot read this file. Check that it is complete.");
        }
        GraphTables graph = new GraphTables(source.name());
        for (Iterator<Issue> issues = container.getReport().getIssues(Integer.MAX_VALUE); issues.hasNext(); ) {
            Issue issue = issues.next();
            if (Set.of(Issue.Level.SEVERE, Issue.Level.CRITICAL).contains(issue.getLevel())) {
                throw source.error(issue.getMessage() + " (so says Gephi's importer). Correct the file.");
            }
            if (issue.getLevel() == Issue.Level.WARNING && graph.notes().size() < 5) {
                graph.warn("Gephi's importer says: " + issue.getMessage());
            }
        }
        fill(graph, container.getUnloader(), source.extension().equals("net") ? pajekEdges(source) : new HashMap<>());
        return graph;
    }

    /** Gephi's importers stop as soon as a reader is not ready, and take that for the end of the file. */
    private static Reader readyUntilItsEnd(Reader text) {
        return new PushbackReader(text) {
            @Override
            public boolean ready() throws IOException {
                int next = read();
                if (next >= 0) {
                    unread(next);
                }
                return next >= 0;
            }
        };
    }

    /** Gephi reads a DOT file that is cut off as a smaller graph, with a node called "null". */
    private static void requireClosingBrace(Source source) {
        boolean closed = false;
        try (Fields fields = new Fields(source)) {
            while (fields.next()) {
                String line = String.join(" ", fields.all());
                closed = line.contains("}") || (closed && !line.contains("->") && !line.contains("--"));
            }
            if (!closed) {
                throw fields.unexpected("the } that closes the graph");
            }
        }
    }

    /** Counts by their ends the links that a Pajek file lists as two-way, which Gephi takes for one-way. */
    private static Map<List<String>, Integer> pajekEdges(Source source) {
        Map<List<String>, Integer> edges = new HashMap<>();
        String section = "";
        try (Fields fields = new Fields(source)) {
            while (fields.next()) {
                if (fields.get(0).startsWith("*")) {
                    section = fields.get(0).toLowerCase(Locale.ROOT);
                } else if (section.startsWith("*edges")) {
                    fields.all().stream()
                            .skip(1)
                            .limit(section.endsWith("list") ? Long.MAX_VALUE : 1)
                            .forEach(target -> edges.merge(List.of(fields.get(0), target), 1, Integer::sum));
                }
            }
        }
        return edges;
    }

    private static void fill(GraphTables graph, ContainerUnloader drafts, Map<List<String>, Integer> twoWay) {
        for (NodeDraft node : drafts.getNodes()) {
            int row = graph.node(node.getId());
            graph.setLabel(row, node.getLabel() == null ? null : node.getLabel().strip());
            graph.setPosition(row, node.getX(), node.getY());
            graph.nodeStyles().setSize(row, node.getSize());
            copy(node, drafts.getNodeColumns(), graph.nodes(), graph.nodeStyles(), row);
        }
        for (EdgeDraft edge : drafts.getEdges()) {
            boolean undirected = edge.getDirection() == null
                    ? drafts.getEdgeDefault() == EdgeDirectionDefault.UNDIRECTED
                    : edge.getDirection() == EdgeDirection.UNDIRECTED;
            List<String> ends =
                    List.of(edge.getSource().getId(), edge.getTarget().getId());
            undirected |= twoWay.containsKey(ends) && twoWay.merge(ends, -1, Integer::sum) >= 0;
            int row = graph.addEdge(graph.node(ends.get(0)), graph.node(ends.get(1)), !undirected, edge.getId());
            graph.edges().column("weight", "Weight").set(row, edge.getWeight());
            if (edge.getLabel() != null) {
                graph.edges().column("label", "Label").set(row, edge.getLabel());
            }
            copy(edge, drafts.getEdgeColumns(), graph.edges(), graph.edgeStyles(), row);
        }
    }

    private static void copy(ElementDraft element, Iterable<ColumnDraft> columns, Table table, Styles styles, int row) {
        if (element.getColor() != null) {
            styles.setColour(row, element.getColor().getRGB());
        }
        for (ColumnDraft column : columns) {
            Object value = element.getValue(column.getId());
            if (value != null || column.getDefaultValue() != null) {
                table.column(column.getId(), Objects.requireNonNullElse(column.getTitle(), column.getId()))
                        .setValue(row, value == null ? column.getDefaultValue() : value);
            }
        }
    }
}
