package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Origin;
import org.gephi.graph.api.Table;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.write.ElementColumn;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.graph.ResultColumns;
import org.sojourn.result.Result;

/**
 * Times what the plugin adds to a solve: reading a Gephi graph, and writing the result's columns onto it. Each graph
 * gets a process of its own with the JVM's default heap and collector, as Gephi has.
 */
final class GephiColumns {
    private static final int NODES = 100_000;
    private static final int EDGES_PER_NODE = 5;
    private static final double MOST_SECONDS = 2;
    private static final double MOST_SECONDS_TO_CANCEL = 1;
    private static final List<String> GRAPHS = List.of("directed, no queues", "directed", "undirected");

    private final GraphModel model;
    private final String name;

    private GephiColumns(String name) {
        this.name = name;
        model = randomGraph(NODES, name.startsWith("directed"), !name.endsWith("no queues"));
    }

    static void measure(Bench bench) throws IOException, InterruptedException {
        bench.heading(
                "100,000 nodes and 500,000 edges in Gephi's graph store, in seconds",
                "graph",
                "read",
                "write",
                "of which locked",
                "again, other values",
                "Gephi's calls alone",
                "within 2 s",
                "longest wait for Cancel",
                "within 1 s");
        for (String graph : GRAPHS) {
            double[] times = inFreshProcess(bench, graph, "time");
            double floor = inFreshProcess(bench, graph, "floor")[0];
            double cancel = inFreshProcess(bench, graph, "cancel")[0];
            bench.row(
                    graph,
                    times[0],
                    times[1],
                    times[2],
                    times[3],
                    floor,
                    bench.verdict(times[0] + times[1] <= MOST_SECONDS),
                    cancel,
                    bench.verdict(cancel <= MOST_SECONDS_TO_CANCEL));
        }
    }

    private static double[] inFreshProcess(Bench bench, String graph, String task)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder process = new ProcessBuilder(
                java, "-cp", System.getProperty("java.class.path"), GephiColumns.class.getName(), graph, task);
        return Command.run(process, bench.folder("gephi"))
                .requireSuccess()
                .output
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Takes a graph and a task, and prints a time a line. */
    public static void main(String[] arguments) {
        GephiColumns graph = new GephiColumns(arguments[0]);
        if (arguments[1].equals("time")) {
            Arrays.stream(graph.firstAndSecondRun()).forEach(System.out::println);
        } else {
            System.out.println(arguments[1].equals("floor") ? graph.floor() : graph.longestCancel());
        }
    }

    private double[] firstAndSecondRun() {
        double[] first = run(Options.NONE);
        double[] second = run(Options.NONE.with(Option.SCALE, "2"));
        return new double[] {first[0], first[1], first[2], second[0] + second[1]};
    }

    /** Returns the times of reading, of writing, and of the part of writing under the write lock. */
    private double[] run(Options options) {
        long start = System.nanoTime();
        GraphSnapshot snapshot = GraphSnapshot.of(model.getGraph(), name);
        Problem problem = new Job(snapshot.tables(), options).bind();
        double read = secondsSince(start);
        Result result = Sojourn.analyze(problem.network(), problem.settings());
        long solved = System.nanoTime();
        long[] lockedAt = {0};
        write(snapshot, result, () -> {
            if (lockedAt[0] == 0 && isWriteLocked()) {
                lockedAt[0] = System.nanoTime();
            }
            return false;
        });
        return new double[] {read, secondsSince(solved), secondsSince(lockedAt[0])};
    }

    private boolean isWriteLocked() {
        return model.getGraph().getLock().getWriteHoldCount() > 0;
    }

    private static void write(GraphSnapshot snapshot, Result result, BooleanSupplier cancelled) {
        Progress progress = new Progress() {
            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
        new ResultColumns(snapshot).add(ColumnGroup.ANALYSIS, result, progress).write(progress);
    }

    /** Times bare calls of addColumn and setAttribute, for the same columns and one shared value in the same cells. */
    private double floor() {
        Problem problem = new Job(GraphSnapshot.of(model.getGraph(), name).tables(), Options.NONE).bind();
        Result result = Sojourn.analyze(problem.network(), problem.settings());
        return floor(model.getNodeTable(), model.getGraph().getNodes().toArray(), ElementColumn.ofNodes(result))
                + floor(model.getEdgeTable(), model.getGraph().getEdges().toArray(), ElementColumn.ofEdges(result));
    }

    private static double floor(Table table, Element[] elements, List<ElementColumn> results) {
        List<ElementColumn> filled = results.stream()
                .filter(column -> column.isText()
                        || IntStream.range(0, elements.length).allMatch(row -> Double.isFinite(column.number(row))))
                .collect(Collectors.toList());
        Double value = 0.5;
        long start = System.nanoTime();
        Column[] columns = filled.stream()
                .map(column -> table.addColumn("bare_" + column.name(), null, Double.class, Origin.DATA, null, false))
                .toArray(Column[]::new);
        for (Element element : elements) {
            for (Column column : columns) {
                element.setAttribute(column, value);
            }
        }
        return secondsSince(start);
    }

    /**
     * Returns the longest wait from Cancel until the work has ended: in binding, which does not look at it, or in
     * a first write that is cancelled at later and later moments, until it is too late.
     */
    private double longestCancel() {
        GraphSnapshot snapshot = GraphSnapshot.of(model.getGraph(), name);
        long read = System.nanoTime();
        Problem problem = new Job(snapshot.tables(), Options.NONE).bind();
        double longest = secondsSince(read);
        Result result = Sojourn.analyze(problem.network(), problem.settings());
        for (double after = 0.25; !model.getEdgeTable().hasColumn(ColumnGroup.ANALYSIS.id("traffic")); after += 0.75) {
            long start = System.nanoTime();
            double moment = after;
            long[] lastPassed = {start};
            try {
                write(snapshot, result, () -> {
                    boolean cancelled = secondsSince(start) > moment;
                    lastPassed[0] = cancelled ? lastPassed[0] : System.nanoTime();
                    return cancelled;
                });
            } catch (CancellationException e) {
                // The wait ends here, with the columns gone.
            }
            // The worst moment to cancel is just after a look at Cancel.
            longest = Math.max(longest, secondsSince(lastPassed[0]));
        }
        return longest;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static GraphModel randomGraph(int size, boolean directed, boolean queues) {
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
            edge.setAttribute(capacity, queues ? (Object) 1e6 : null);
            model.getGraph().addEdge(edge);
        }
        return model;
    }
}
