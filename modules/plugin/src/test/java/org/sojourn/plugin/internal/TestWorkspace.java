package org.sojourn.plugin.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.GraphView;
import org.gephi.graph.api.Node;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** A headless Gephi project with one workspace, and short ways to fill and read it. */
public final class TestWorkspace {
    private static final ProjectController PROJECTS = Lookup.getDefault().lookup(ProjectController.class);

    public final WorkspaceState state = WorkspaceState.of(PROJECTS.getCurrentWorkspace());
    public final GraphModel model = state.graphModel();

    private TestWorkspace() {}

    public static TestWorkspace empty() {
        PROJECTS.newProject();
        return new TestWorkspace();
    }

    /**
     * Returns a–b–c, with 1000 packets/s of capacity each way at 1000 bytes, 2 ms on each edge, and demands a→c of
     * 500/s and c→b of 200/s. Each link is an M/M/1 queue, so it takes 2 ms + 1 / (1000 - traffic) s.
     */
    public static TestWorkspace line() {
        TestWorkspace line = empty();
        for (Edge edge : new Edge[] {line.link("a", "b", false), line.link("b", "c", false)}) {
            set(edge, "capacity", "8 Mbps");
            set(edge, "delay", 2);
        }
        line.state.setDemands(table("source,target,rate\na,c,500\nc,b,200"));
        return line;
    }

    public static TestWorkspace open(Path project) {
        PROJECTS.openProject(project.toFile());
        return new TestWorkspace();
    }

    public static Table table(String csv) {
        return CsvTables.read(Source.of("table.csv", csv));
    }

    /** Sets a cell, adding a column of the value's type if there is none. */
    public static void set(Element element, String column, Object value) {
        if (!element.getTable().hasColumn(column)) {
            element.getTable().addColumn(column, value.getClass());
        }
        element.setAttribute(column, value);
    }

    public Node node(String id) {
        Node node = model.getGraph().getNode(id);
        if (node == null) {
            node = model.factory().newNode(id);
            model.getGraph().addNode(node);
        }
        return node;
    }

    /** Adds an edge whose id is its two ends' ids. */
    public Edge link(String source, String target, boolean directed) {
        Edge edge = model.factory().newEdge(source + target, node(source), node(target), 0, 1, directed);
        model.getGraph().addEdge(edge);
        return edge;
    }

    public Edge edge(String id) {
        return model.getGraph().getEdge(id);
    }

    public void hide(String node) {
        GraphView view = model.createView();
        model.getGraph(view).fill();
        model.getGraph(view).removeNode(node(node));
        model.setVisibleView(view);
    }

    public Run analyze() {
        return run(Tool.ANALYZE, state.inputs());
    }

    public Run run(Tool tool, Inputs inputs) {
        return Runner.run(tool, state, inputs, Progress.NONE);
    }

    public TestWorkspace savedAndReopened(Path file) throws IOException {
        // Gephi 0.10.1 deletes what it saved unless the file was there before.
        Files.write(file, new byte[0]);
        PROJECTS.saveProject(PROJECTS.getCurrentProject(), file.toFile());
        PROJECTS.closeCurrentProject();
        return open(file);
    }
}
