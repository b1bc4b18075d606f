package org.sojourn.plugin.internal.look;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.graph.ResultColumns;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.result.ResultTable;

/** Results kept for comparison, by the ids of nodes and edges, with times in milliseconds. */
public final class Baseline {
    private static final List<String> KEPT = List.of("utilization", "latency", "jitter", "loss", "traffic");
    private static final int UTILIZATION = 0;
    private static final int LATENCY = 1;
    private static final int LOSS = 3;

    /** Smaller relative differences are rounding. */
    private static final double SAME = 1e-9;

    private final Map<String, double[]> nodes;
    private final Map<String, double[]> edges;

    private Baseline(Map<String, double[]> nodes, Map<String, double[]> edges) {
        this.nodes = nodes;
        this.edges = edges;
    }

    /** Keeps what a group of columns holds now. */
    public static Baseline of(GraphModel model, ColumnGroup group) {
        return Locked.read(model, () -> {
            Graph graph = model.getGraph();
            return new Baseline(
                    read(new ColumnTable(
                            model.getNodeTable(), List.of(graph.getNodes().toArray()), group)),
                    read(new ColumnTable(
                            model.getEdgeTable(), List.of(graph.getEdges().toArray()), group)));
        });
    }

    /** A latency that overload or a missing route left empty is kept as infinite, so that it compares as worst. */
    private static Map<String, double[]> read(ColumnTable table) {
        List<IntToDoubleFunction> columns =
                KEPT.stream().map(name -> Cells.numbers(table, name)).collect(Collectors.toList());
        double[] millis = KEPT.stream().mapToDouble(name -> millis(table, name)).toArray();
        IntPredicate blocked = Cells.isBlocked(table);
        Map<String, double[]> rows = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            double[] values = new double[KEPT.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = columns.get(i).applyAsDouble(row) * millis[i];
            }
            if (Double.isNaN(values[LATENCY]) && blocked.test(row)) {
                values[LATENCY] = Double.POSITIVE_INFINITY;
            }
            rows.put(table.id(row), values);
        }
        return rows;
    }

    /** Returns the milliseconds in a column's unit; 1 if it holds no times. */
    private static double millis(ResultTable table, String name) {
        return table.find(name)
                .flatMap(column -> GraphColumn.timeUnit(column.unit()))
                .map(unit -> unit.toMillis(1))
                .orElse(1.0);
    }

    /** Writes how far the latest results lie above these, and a trend: -1 better, 0 the same, 1 worse. */
    public void writeChanges(GraphSnapshot snapshot) {
        GraphModel model = snapshot.model();
        ResultColumns columns = new ResultColumns(snapshot).drop(ColumnGroup.CHANGE);
        Locked.read(model, () -> {
                    ColumnGroup group = ColumnTable.latestGroup(model);
                    compare(
                            nodes,
                            new ColumnTable(model.getNodeTable(), snapshot.nodes(), group),
                            columns::addNodeNumbers);
                    compare(
                            edges,
                            new ColumnTable(model.getEdgeTable(), snapshot.edges(), group),
                            columns::addEdgeNumbers);
                    return columns;
                })
                .write();
    }

    private interface Side {
        void add(ColumnGroup group, String name, String title, IntToDoubleFunction numbers);
    }

    private static void compare(Map<String, double[]> kept, ColumnTable table, Side side) {
        Map<String, double[]> latest = read(table);
        double[] unknown = new double[KEPT.size()];
        Arrays.fill(unknown, Double.NaN);
        double[][] differences = new double[table.rowCount()][KEPT.size()];
        for (int row = 0; row < differences.length; row++) {
            double[] was = kept.getOrDefault(table.id(row), unknown);
            double[] now = latest.getOrDefault(table.id(row), unknown);
            Arrays.setAll(differences[row], i -> difference(was[i], now[i]));
        }
        for (String name : KEPT) {
            int index = KEPT.indexOf(name);
            double millis = millis(table, name);
            if (Cells.hasNumbers(table, name)
                    || (index == LATENCY && table.find(name).isPresent())) {
                String title = Texts.of(Baseline.class)
                        .get("change." + name, table.column(name).unit());
                side.add(ColumnGroup.CHANGE, name, title, row -> finite(differences[row][index] / millis));
            }
        }
        side.add(
                ColumnGroup.CHANGE,
                "trend",
                Texts.of(Baseline.class).get("change.trend"),
                row -> trend(differences[row]));
    }

    private static double difference(double was, double now) {
        return Math.abs(now - was) < SAME * Math.min(was, now) ? 0 : now - was;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Latency decides; where it is level or unknown, loss and then utilization do. */
    private static double trend(double[] differences) {
        double[] known = IntStream.of(LATENCY, LOSS, UTILIZATION)
                .mapToDouble(index -> Math.signum(differences[index]))
                .filter(sign -> !Double.isNaN(sign))
                .toArray();
        return Arrays.stream(known).filter(sign -> sign != 0).findFirst().orElse(known.length > 0 ? 0 : Double.NaN);
    }
}
