package org.sojourn.benchmarks;

import java.util.Locale;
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
public final class GephiColumns {
    private static final int EDGES_PER_NODE = 5;

    private GephiColumns() {}

    /** Takes the number of nodes, and "directed" or "undirected". The first round is a user's first run. */
    public static void main(String[] arguments) {
        int nodes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        GraphModel model = randomGraph(nodes, arguments.length < 2 || arguments[1].equals("directed"));
        for (int round = 1; round <= 2; round++) {
            long start = System.nanoTime();
            GraphSnapshot snapshot = GraphSnapshot.of(model.getGraph(), "random");
            Problem problem = new Job(snapshot.tables(), Options.NONE).bind();
            long read = System.nanoTime();
            Result result = Sojourn.analyze(problem.network(), problem.settings());
            long solved = System.nanoTime();
            ResultColumns columns = new ResultColumns(snapshot).add(ColumnGroup.ANALYSIS, result);
            long prepared = System.nanoTime();
            columns.write();
            long written = System.nanoTime();
            System.out.printf(
                    Locale.ROOT,
                    "run %d: read %.2f s, solve %.2f s, write %.2f s (%.2f s under the lock)%n",
                    round,
                    (read - start) / 1e9,
                    (solved - read) / 1e9,
                    (written - solved) / 1e9,
                    (written - prepared) / 1e9);
        }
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
