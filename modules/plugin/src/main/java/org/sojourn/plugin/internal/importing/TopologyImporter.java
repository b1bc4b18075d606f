package org.sojourn.plugin.internal.importing;

import java.io.File;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import org.gephi.io.importer.api.ContainerLoader;
import org.gephi.io.importer.api.EdgeDirection;
import org.gephi.io.importer.api.EdgeDraft;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ElementDraft;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.api.NodeDraft;
import org.gephi.io.importer.api.Report;
import org.gephi.io.importer.spi.FileImporter;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.topology.Topologies;
import org.sojourn.model.InputException;
import org.sojourn.plugin.internal.ui.Messages;

/** Hands a published topology to Gephi's import, so that none of that dialog's choices loses a link. */
final class TopologyImporter implements FileImporter, FileImporter.FileAware {
    private final Report report = new Report();
    private @Nullable File file;
    private @Nullable ContainerLoader container;

    @Override
    public void setFile(File chosen) {
        file = chosen;
    }

    @Override
    public void setReader(Reader reader) {
        throw new UnsupportedOperationException("Gephi gives a file-aware importer its file");
    }

    @Override
    public boolean execute(ContainerLoader loader) {
        container = loader;
        File source = Objects.requireNonNull(file);
        try {
            Blueprint blueprint = new Blueprint(Topologies.read(List.of(Source.of(source.toPath()))));
            fill(loader, blueprint);
            for (String note : blueprint.graph.notes()) {
                boolean warns = blueprint.graph.warnings().contains(note);
                report.logIssue(new Issue(note, warns ? Issue.Level.WARNING : Issue.Level.INFO));
            }
            Arrivals.expect(source.getName(), blueprint);
            return true;
        } catch (InputException | OutOfMemoryError e) {
            // Thrown on, it would reach the user as a stack trace.
            Messages.error(Messages.explain(e));
            return false;
        }
    }

    private static void fill(ContainerLoader loader, Blueprint blueprint) {
        GraphTables graph = blueprint.graph;
        loader.setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        loader.setAutoScale(false);
        blueprint.nodeColumns.forEach(
                column -> loader.addNodeColumn(column.id, column.type).setTitle(column.title));
        blueprint.edgeColumns.forEach(
                column -> loader.addEdgeColumn(column.id, column.type).setTitle(column.title));
        NodeDraft[] nodes = new NodeDraft[graph.nodeCount()];
        for (int row = 0; row < nodes.length; row++) {
            NodeDraft node = loader.factory().newNodeDraft(graph.nodeId(row));
            node.setLabel(blueprint.label(row));
            node.setX(blueprint.x(row));
            node.setY(blueprint.y(row));
            node.setSize(blueprint.nodeSize());
            node.setColor(Blueprint.NODE_COLOUR);
            setCells(node, blueprint.nodeColumns, row);
            loader.addNode(node);
            nodes[row] = node;
        }
        for (int row = 0; row < graph.edgeCount(); row++) {
            EdgeDraft edge = loader.factory().newEdgeDraft(blueprint.edgeId(row));
            edge.setSource(nodes[graph.source(row)]);
            edge.setTarget(nodes[graph.target(row)]);
            edge.setDirection(graph.isDirected(row) ? EdgeDirection.DIRECTED : EdgeDirection.UNDIRECTED);
            edge.setType(blueprint.kind(row));
            edge.setWeight(blueprint.weight(row));
            edge.setLabel(blueprint.edgeLabel(row));
            setCells(edge, blueprint.edgeColumns, row);
            loader.addEdge(edge);
        }
    }

    private static void setCells(ElementDraft element, List<TypedColumn> columns, int row) {
        for (TypedColumn column : columns) {
            Object value = column.value(row);
            if (value != null) {
                element.setValue(column.id, value);
            }
        }
    }

    @Override
    public @Nullable ContainerLoader getContainer() {
        return container;
    }

    @Override
    public Report getReport() {
        return report;
    }
}
