package org.sojourn.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.graph.ResultColumns;
import org.sojourn.result.Result;

/** Times what the plugin adds to a solve: reading a Gephi graph, and writing the result's columns onto it. */
final class GephiColumns {
    private static final int NODES = 100_000;
    private static final double MOST_SECONDS = 2;
    private static final int EDGES_PER_NODE = 5;

    private GephiColumns() {}

    static void measure(Bench bench) {
        bench.heading(
                "100,000 nodes and 500,000 edges in Gephi's graph store, in seconds",
                "graph",
                "read",
                "write",
                "of which locked",
                "at most",
                "target");
        for (String kind : List.of("directed", "undirected")) {
            GraphModel model = randomGraph(NODES, kind.equals("directed"));
            run(bench, model, kind + ", first run");
            run(bench, model, kind + ", same run again");
        }
    }

    private static void run(Bench bench, GraphModel model, String name) {
        long start = System.nanoTime();
        GraphSnapshot snapshot = GraphSnapshot.of(model.getGraph(), name);
        Problem problem = new Job(snapshot.tables(), Options.NONE).bind();
        double read = secondsSince(start);
        Result result = Sojourn.analyze(problem.network(), problem.settings());
        long solved = System.nanoTime();
        ResultColumns columns = new ResultColumns(snapshot).add(ColumnGroup.ANALYSIS, result);
        long prepared = System.nanoTime();
        columns.write();
        double write = secondsSince(solved);
        bench.row(name, read, write, secondsSince(prepared), MOST_SECONDS, bench.verdict(read + write <= MOST_SECONDS));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static GraphModel randomGraph(int size, boolean directed) {
        SplittableRandom random = new SplittableRandom(1);
        GraphModel model = GraphModel.Factory.newInstance();
        Column exit = model.getNodeTable().addColumn("exit", Double.class);
        Column delay = model.getEdgeTable().addColumn("delay", Double.class);
        Column capacity = model.getEdgeTable().addColumn("capacity", Double.class);
        Node[] nodes = new Node[size];
        for (int node = 0; node < size; node++) {
            nodes[node] = model.factory().newNode("n" + node);
            nodes[node].setAttribute(exit, 0.15);
            model.getGraph().addNode(nodes[node]);
        }
        for (int added = 0; added < EDGES_PER_NODE * size; added++) {
            Node source = nodes[added % size];
            Node target = nodes[random.nextInt(size)];
            Edge edge = model.factory().newEdge(source, target, 0, 1 + random.nextInt(9), directed);
            edge.setAttribute(delay, 1.0 + random.nextInt(20));
            edge.setAttribute(capacity, 1e6);
            model.getGraph().addEdge(edge);
        }
        return model;
    }
}
