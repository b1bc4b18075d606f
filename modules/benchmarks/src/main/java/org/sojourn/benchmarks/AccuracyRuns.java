package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

/** The errors of the formulas, of the refinement and of the simulator, in percent: the same on any machine. */
final class AccuracyRuns {
    private static final List<String> MEASURED = List.of("latency", "jitter", "p90");
    private static final List<String> SIMULATED = List.of("latency", "jitter", "p90", "p99");
    private static final long PACKETS = 3_000_000;

    private AccuracyRuns() {}

    static void measure(Bench bench) throws IOException {
        tandems(bench);
        coverage(bench);
        generated(bench);
        bench.heading(
                "Against OMNeT++: " + String.join(", ", MEASURED),
                "samples",
                "plain",
                "refined",
                "simulated",
                "the simulation's noise",
                "the samples' noise");
        measured(bench, "long-paths");
        measured(bench, "typical");
    }

    private static void tandems(Bench bench) {
        bench.heading(
                "Tandems: the largest error in latency, jitter over 2 to 10 hops",
                "sizes",
                "load",
                "plain",
                "refined",
                "the simulation's interval",
                "within 5");
        for (PacketSize size : List.of(SharedPaths.EXPONENTIAL, SharedPaths.TWO_SIZES, SharedPaths.FIXED)) {
            for (double load : new double[] {0.1, 0.5, 0.9}) {
                List<double[]> plain = new ArrayList<>();
                List<double[]> refined = new ArrayList<>();
                List<double[]> intervals = new ArrayList<>();
                List<String> columns = MEASURED.subList(0, 2);
                for (int hops : new int[] {2, 3, 5, 10}) {
                    Problem problem = SharedPaths.tandem(hops, load, size);
                    ResultTable truth = pairs(simulate(problem, load > 0.8 ? 4 * PACKETS : PACKETS / 3));
                    plain.add(errors(analyze(problem, false), truth::number, 1, columns));
                    refined.add(errors(analyze(problem, true), truth::number, 1, columns));
                    intervals.add(
                            each(columns, column -> 100 * truth.number(column + "_ci", 0) / truth.number(column, 0)));
                }
                bench.row(
                        size,
                        load,
                        list(largest(plain)),
                        list(largest(refined)),
                        list(largest(intervals)),
                        bench.verdict(Arrays.stream(largest(refined)).allMatch(error -> error <= 5)));
            }
        }
    }

    private static void coverage(Bench bench) {
        bench.heading(
                "Of 200 intervals on M/M/1 at load 0.9, the percentage that cover " + String.join(", ", MEASURED),
                "packets",
                "covered");
        Problem queue = with(SharedPaths.tandem(1, 0.9, SharedPaths.EXPONENTIAL), Setting.PERCENTILES, List.of(90.0));
        for (long packets : new long[] {100_000, 1_000_000}) {
            List<ResultTable> runs = IntStream.rangeClosed(1, 200)
                    .mapToObj(seed -> simulate(with(queue, Setting.SEED, (long) seed), packets)
                            .summary())
                    .collect(Collectors.toList());
            bench.row(packets, list(each(MEASURED, column -> {
                double exact = column.equals("p90") ? 10 * Math.log(10) : 10;
                return runs.stream()
                                .filter(run -> Math.abs(run.number(column, 0) - exact) <= run.number(column + "_ci", 0))
                                .count()
                        / 2.0;
            })));
        }
    }

    private static void generated(Bench bench) {
        bench.heading(
                "Generated networks: " + String.join(", ", SIMULATED),
                "network",
                "hops",
                "plain",
                "refined",
                "the simulation's noise");
        SharedPaths.assorted().forEach((name, bare) -> {
            Problem problem = with(bare, Setting.PERCENTILES, List.of(90.0, 99.0));
            TwoRuns truth = new TwoRuns(problem);
            bench.row(
                    name,
                    truth.one.summary().number("hops", 0),
                    list(errors(analyze(problem, false), truth, truth.rows(), SIMULATED)),
                    list(errors(analyze(problem, true), truth, truth.rows(), SIMULATED)),
                    list(each(SIMULATED, truth::noise)));
        });
    }

    /** The samples' own noise is what remains of their distance from the simulation once its noise is taken out. */
    private static void measured(Bench bench, String kind) throws IOException {
        List<Path> folders;
        try (Stream<Path> listed =
                Files.list(bench.shared("networks").resolve("omnet").resolve(kind))) {
            folders = listed.sorted().collect(Collectors.toList());
        }
        double[][] sums = new double[4][MEASURED.size()];
        int flows = 0;
        for (Path folder : folders) {
            Problem problem = read(folder);
            Table measured = CsvTables.read(Source.of(folder.resolve("measured.csv")));
            TwoRuns simulated = new TwoRuns(problem);
            List<Cells> found = List.of(analyze(problem, false), analyze(problem, true), simulated);
            int rows = measured.rowCount();
            flows += rows;
            for (int c = 0; c < MEASURED.size(); c++) {
                String column = MEASURED.get(c);
                for (int method = 0; method < found.size(); method++) {
                    sums[method][c] += rows
                            * error(
                                    found.get(method),
                                    (name, row) -> measured.column(name).number(row),
                                    column,
                                    rows);
                }
                sums[3][c] += rows * simulated.noise(column);
            }
        }
        for (double[] sum : sums) {
            for (int c = 0; c < sum.length; c++) {
                sum[c] /= flows;
            }
        }
        double[] floor = IntStream.range(0, MEASURED.size())
                .mapToDouble(c -> Math.sqrt(sums[2][c] * sums[2][c] - sums[3][c] * sums[3][c]))
                .toArray();
        bench.row(kind, list(sums[0]), list(sums[1]), list(sums[2]), list(sums[3]), list(floor));
    }

    private static Problem read(Path folder) {
        Problem problem = new Job(CsvGraphs.read(Source.of(folder.resolve("edges.csv")), null), Options.NONE)
                .demands(CsvTables.read(Source.of(folder.resolve("demands.csv"))))
                .routes(CsvTables.read(Source.of(folder.resolve("routes.csv"))))
                .bind();
        return with(with(problem, Setting.PACKET_SIZE, SharedPaths.TWO_SIZES), Setting.PERCENTILES, List.of(90.0));
    }

    private static <T> Problem with(Problem problem, Setting<T> setting, T value) {
        return new Problem(problem.network(), problem.settings().with(setting, value));
    }

    private static Cells analyze(Problem problem, boolean refine) {
        return pairs(Sojourn.analyze(problem.network(), problem.settings().with(Setting.REFINE, refine)))::number;
    }

    private static Result simulate(Problem problem, long packets) {
        return Sojourn.simulate(problem.network(), problem.settings().with(Setting.PACKETS, packets), Progress.NONE);
    }

    private static ResultTable pairs(Result result) {
        return result.pairs().orElseThrow();
    }

    private static double[] errors(Cells found, Cells truth, int rows, List<String> columns) {
        return each(columns, column -> error(found, truth, column, rows));
    }

    private static double error(Cells found, Cells truth, String column, int rows) {
        return 100
                * IntStream.range(0, rows)
                        .mapToDouble(row -> Math.abs(found.get(column, row) / truth.get(column, row) - 1))
                        .average()
                        .orElseThrow();
    }

    private static double[] each(List<String> columns, ToDoubleFunction<String> figure) {
        return columns.stream().mapToDouble(figure).toArray();
    }

    private static double[] largest(List<double[]> rows) {
        return IntStream.range(0, rows.get(0).length)
                .mapToDouble(c -> rows.stream().mapToDouble(row -> row[c]).max().orElseThrow())
                .toArray();
    }

    private static String list(double[] figures) {
        return Arrays.stream(figures)
                .mapToObj(figure -> String.format(Locale.ROOT, figure < 10 ? "%.2f" : "%.1f", figure))
                .collect(Collectors.joining(", "));
    }

    private interface Cells {
        double get(String column, int row);
    }

    /** The mean of two independent simulations. Either is as far from it, on average, as it is from the truth. */
    private static final class TwoRuns implements Cells {
        private final Result one;
        private final Result other;

        TwoRuns(Problem problem) {
            one = simulate(problem, PACKETS);
            other = simulate(with(problem, Setting.SEED, 2L), PACKETS);
        }

        int rows() {
            return pairs(one).rowCount();
        }

        @Override
        public double get(String column, int row) {
            return (pairs(one).number(column, row) + pairs(other).number(column, row)) / 2;
        }

        double noise(String column) {
            return error(pairs(one)::number, this, column, rows());
        }
    }
}
