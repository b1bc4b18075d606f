package org.sojourn.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.law.invert.Law;
import org.sojourn.internal.law.walk.Effort;
import org.sojourn.internal.law.walk.Listing;
import org.sojourn.internal.law.walk.Mixtures;
import org.sojourn.internal.law.walk.Walks;
import org.sojourn.internal.sample.Intervals;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;

/** Adds the percentiles and the chance of being late to the tables of an analysis. */
final class LawColumns {
    private final SteadyState state;
    private final ResultDraft draft;
    private final Progress progress;
    private final List<Double> percentiles;
    private final @Nullable Double deadline;
    private final List<Figure> figures = new ArrayList<>();
    private final Doubts doubts = new Doubts();
    private final Census census;
    private final AtomicInteger pairsDone = new AtomicInteger();

    LawColumns(SteadyState state, ResultDraft draft, Progress progress) {
        this.state = state;
        this.draft = draft;
        this.progress = progress;
        this.percentiles = draft.settings().get(Setting.PERCENTILES);
        this.deadline = draft.settings().find(Setting.DEADLINE).orElse(null);
        this.census = new Census(state, state.scenario().flows(), Laws.lengths(state), progress);
        percentiles.forEach(level -> figures.add(Figure.percentile(level)));
        if (deadline != null) {
            figures.add(Figure.LATE);
        }
    }

    void add() {
        Cells pairs = draft.pairs().map(Cells::new).orElse(null);
        Cells nodes = new Cells(draft.nodes());
        Cells summary = new Cells(draft.summary());
        Cells links = new Cells(draft.links());
        Mixtures.Finished bySource = census.bySource(pairs == null ? null : pairs::fillAll, summary.sampled);
        doubts.note(bySource);
        int count = state.topology().nodes();
        // The network's law is the largest, so it starts first.
        forEach("Finding percentiles by node", count + 1, bySource.areIndependent(), i -> {
            int law = (i + count) % (count + 1);
            if (!census.isBlocked(law)) {
                (law < count ? nodes : summary).fill(law < count ? law : 0, bySource, law, count + 1, census.batches());
            }
        });
        forEach("Finding percentiles by link", state.topology().links(), true, link -> fillLink(links, link));
        nodes.put();
        summary.put();
        links.put();
        if (pairs != null) {
            pairs.put();
        }
        draft.approximations().addAll(doubts.remarks());
    }

    private void forEach(String stage, int count, boolean sideBySide, IntConsumer work) {
        AtomicInteger done = new AtomicInteger();
        IntConsumer step = i -> {
            progress.checkCancelled();
            work.accept(i);
            progress.report(stage, (double) done.incrementAndGet() / count);
        };
        if (sideBySide) {
            Parallel.run(count, step);
        } else {
            IntStream.range(0, count).forEach(step);
        }
    }

    private void fillLink(Cells links, int link) {
        Topology topology = state.topology();
        double latency = draft.links().get(Figure.LATENCY).applyAsDouble(link);
        if (!Double.isFinite(latency)) {
            return;
        }
        if (!topology.hasQueue(link) && topology.linkDelaySd(link) == 0) {
            links.fillCertain(link, latency);
            return;
        }
        Effort effort = census.effort().whole();
        Walks.Source alone = (from, arcs) -> census.hops().addLinkAlone(arcs, link);
        Walks walks = new Walks(1, alone, new int[] {0}, state.scenario().packetSize());
        Mixtures own = new Mixtures();
        own.add(new Listing(walks, new double[] {latency}, effort), 0, 0, 1);
        links.fill(link, own.finish(1, effort), 0, 1, 0);
    }

    /** Returns the percentiles, and then the chance that a delivered packet is late. */
    private double[] measure(@Nullable Law law, Doubts noted) {
        double[] values = new double[figures.size()];
        Arrays.fill(values, Double.NaN);
        if (law != null) {
            for (int i = 0; i < percentiles.size(); i++) {
                values[i] = noted.note(law.quantile(percentiles.get(i) / 100));
            }
            if (deadline != null) {
                values[percentiles.size()] = noted.note(law.tail(deadline));
            }
        }
        return values;
    }

    /** One table's new columns. Different rows can be filled from different threads. */
    private final class Cells {
        final boolean sampled;
        private final TableDraft table;
        private final double[][] values;
        private final double[][] margins;

        Cells(TableDraft table) {
            this.table = table;
            this.sampled = table.has(Figure.LATENCY.interval());
            this.values = new double[figures.size()][table.rows()];
            this.margins = new double[sampled ? figures.size() : 0][table.rows()];
            Arrays.stream(values).forEach(column -> Arrays.fill(column, Double.NaN));
        }

        void fillAll(int[] rows, int batches, Mixtures.Finished laws) {
            doubts.note(laws);
            for (int i = 0; i < rows.length; i++) {
                progress.checkCancelled();
                fill(rows[i], laws, i, rows.length, batches);
                // With several destinations, the census counts those.
                if (state.scenario().demands().groups() == 1) {
                    progress.report("Finding percentiles by pair", (double) pairsDone.incrementAndGet() / table.rows());
                }
            }
        }

        /** Fills a row from a law, whose batches follow it at a fixed distance. */
        void fill(int row, Mixtures.Finished laws, int law, int distance, int batches) {
            double[] whole = measure(laws.law(law), doubts);
            double[][] parts = new double[batches][];
            Arrays.setAll(parts, batch -> measure(laws.law(law + (1 + batch) * distance), new Doubts()));
            for (int i = 0; i < whole.length; i++) {
                int figure = i;
                values[i][row] = whole[i];
                if (sampled && batches > 0) {
                    margins[i][row] = new Intervals(batches)
                            .halfWidth(
                                    whole[i],
                                    batch -> parts[batch][figure],
                                    batch -> Double.isNaN(parts[batch][figure]) ? 0 : 1);
                }
            }
        }

        void fillCertain(int row, double delay) {
            for (int i = 0; i < percentiles.size(); i++) {
                values[i][row] = delay;
            }
            if (deadline != null) {
                values[percentiles.size()][row] = delay > deadline ? 1 : 0;
            }
        }

        void put() {
            IntToDoubleFunction latency = table.get(Figure.LATENCY);
            for (int i = 0; i < figures.size(); i++) {
                boolean late = i == percentiles.size();
                for (int row = 0; row < table.rows(); row++) {
                    boolean infinite = latency.applyAsDouble(row) == Double.POSITIVE_INFINITY;
                    values[i][row] = infinite ? Double.POSITIVE_INFINITY : late ? withLoss(row) : values[i][row];
                    if (sampled && !Double.isFinite(values[i][row])) {
                        margins[i][row] = Double.NaN;
                    }
                }
                table.put(figures.get(i), values[i]);
                if (sampled) {
                    table.put(figures.get(i).interval(), margins[i]);
                }
            }
        }

        private double withLoss(int row) {
            int late = percentiles.size();
            double loss = table.get(Figure.LOSS).applyAsDouble(row);
            if (sampled) {
                double lossMargin = table.get(Figure.LOSS.interval()).applyAsDouble(row);
                margins[late][row] = (1 - loss) * margins[late][row] + (1 - values[late][row]) * lossMargin;
            }
            return loss == 1 ? 1 : loss + (1 - loss) * values[late][row];
        }
    }
}
