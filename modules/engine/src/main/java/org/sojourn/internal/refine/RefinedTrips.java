package org.sojourn.internal.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.internal.packets.SenderTable;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.work.IntList;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** Corrects the trips in a result: each sender's own row, and from those the rows of nodes and of the network. */
final class RefinedTrips {
    /** The senders that stand for a node's or the network's delay law, at most. */
    private static final int SENDERS_PER_NODE = 24;

    private static final int SENDERS_PER_NETWORK = 400;
    private static final int BLOCK = 256;

    private final Corrections corrections;
    private final SenderTable senders;
    private final ResultDraft draft;
    private final Progress progress;
    private final RowEdits nodes;
    /** The rows of each set of senders. */
    private final List<RowEdits> own = new ArrayList<>();

    RefinedTrips(Corrections corrections, SenderTable senders, ResultDraft draft, boolean freeWalk, Progress progress) {
        this.corrections = corrections;
        this.senders = senders;
        this.draft = draft;
        this.progress = progress;
        Settings settings = draft.settings();
        nodes = new RowEdits(draft.nodes(), settings, Figure.LATENCY, Figure.JITTER);
        own.add(freeWalk ? nodes : new RowEdits(draft.candidatesForWorst(), settings, Figure.LATENCY, Figure.JITTER));
        if (settings.has(Setting.FOCUS)) {
            own.add(new RowEdits(draft.nodes(), settings, Figure.LATENCY_TO, Figure.JITTER_TO));
            own.add(new RowEdits(draft.nodes(), settings, Figure.LATENCY_FROM, Figure.JITTER_FROM));
        }
    }

    void apply() {
        IntList all = new IntList();
        List<IntList> bySource = new ArrayList<>();
        for (int node = 0; node < draft.nodes().rows(); node++) {
            bySource.add(new IntList());
        }
        for (int sender = 0; sender < senders.count() && senders.set(sender) == 0; sender++) {
            all.add(sender);
            bySource.get(senders.source(sender)).add(sender);
        }
        Parallel.run((senders.count() + BLOCK - 1) / BLOCK, this::correctSenders);
        for (int node = 0; node < bySource.size() && !nodes.equals(own.get(0)); node++) {
            progress.checkCancelled();
            combine(bySource.get(node).toArray(), SENDERS_PER_NODE, nodes, node);
        }
        RowEdits summary = new RowEdits(draft.summary(), draft.settings(), Figure.LATENCY, Figure.JITTER);
        combine(all.toArray(), SENDERS_PER_NETWORK, summary, 0);
    }

    private void correctSenders(int block) {
        Corrections mine = corrections.copy();
        for (int sender = block * BLOCK; sender < Math.min(senders.count(), (block + 1) * BLOCK); sender++) {
            progress.checkCancelled();
            RowEdits rows = own.get(senders.set(sender));
            mine.describe(sender);
            rows.moveMoments(senders.row(sender), mine.plain, mine.refined);
            if (rows.hasTails()) {
                mine.sketch(sender);
                rows.moveTails(senders.row(sender), mine.plain, mine.refined);
            }
        }
    }

    private void combine(int[] group, int sampled, RowEdits into, int row) {
        double[] weights = weights(group);
        RowEdits parts = own.get(0);
        Mixture whole = new Mixture();
        double total = 0;
        for (int i = 0; i < group.length; i++) {
            int part = senders.row(group[i]);
            if (weights[i] > 0) {
                whole.add(weights[i], 0, parts.latency[part], parts.jitter[part] * parts.jitter[part]);
                total += weights[i];
            }
        }
        if (whole.isEmpty() || !Double.isFinite(into.latency[row])) {
            return;
        }
        into.latency[row] = whole.mean();
        into.jitter[row] = Math.sqrt(whole.variance());
        if (into.hasTails()) {
            combineTails(group, weights, group.length <= sampled ? 0 : total / sampled, into, row);
        }
    }

    /** Takes every sender of at least a step's weight, and of the lighter ones one for each step that they fill. */
    private void combineTails(int[] group, double[] weights, double step, RowEdits into, int row) {
        Mixture plain = new Mixture();
        Mixture refined = new Mixture();
        double owed = step / 2;
        for (int i = 0; i < group.length; i++) {
            boolean light = weights[i] < step;
            owed += light ? weights[i] : 0;
            if (light ? owed >= step : weights[i] > 0) {
                owed -= light ? step : 0;
                corrections.sketch(group[i]);
                plain.add(Math.max(step, weights[i]), corrections.plain);
                refined.add(Math.max(step, weights[i]), corrections.refined);
            }
        }
        into.moveTails(row, plain, refined);
    }

    /** Returns the rates delivered. Probes count, equally, only where nothing is sent. */
    private double[] weights(int[] group) {
        boolean anySends = Arrays.stream(group).anyMatch(sender -> senders.rate(sender) > 0);
        RowEdits parts = own.get(0);
        return Arrays.stream(group)
                .mapToDouble(sender -> Double.isFinite(parts.latency[senders.row(sender)])
                        ? (anySends ? senders.rate(sender) : 1) * parts.deliveredShare(senders.row(sender))
                        : 0)
                .toArray();
    }
}
