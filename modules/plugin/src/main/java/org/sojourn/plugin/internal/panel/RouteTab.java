package org.sojourn.plugin.internal.panel;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Lengths;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.view.Answer;
import org.sojourn.plugin.internal.view.Latest;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Spotlight;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.report.internal.chart.Bars;
import org.sojourn.report.internal.chart.TailChart;
import org.sojourn.report.internal.outcome.Allowance;
import org.sojourn.report.internal.outcome.TailCurve;
import org.sojourn.report.internal.table.Listing;
import org.sojourn.report.internal.table.Rankings;
import org.sojourn.report.internal.words.TripFindings;
import org.sojourn.result.Trip;

/** Two nodes: their routes lit on the map, their latency hop by hop, and its tail. */
final class RouteTab implements Part {
    private static final int TAIL_HEIGHT = 175;
    private static final int MOST_HOPS = 40;
    private static final Duration TAIL_TIME = Duration.ofSeconds(20);
    private static final List<String> PARTS = List.of("propagation", "transmission", "queueing");

    private final Latest worker = new Latest("Sojourn tail");
    private final NodeChooser source = new NodeChooser(this::point);
    private final NodeChooser target = new NodeChooser(this::point);
    private final Paragraph summary = new Paragraph("", 20);
    private final DrawingView hops = new DrawingView("hops");
    private final DrawingView tail = new DrawingView("tail");
    private final Paragraph remark = new Paragraph("", 20).quiet();
    private final JScrollPane pane;
    private Optional<Viewer> viewer = Optional.empty();
    private Optional<Answer> answer = Optional.empty();
    private Optional<Trip> shown = Optional.empty();

    RouteTab() {
        JPanel ends = new JPanel(new GridLayout(1, 2, 4, 0));
        ends.add(labelled("from", source));
        ends.add(labelled("to", target));
        summary.setName("trip");
        summary.setFont(Controls.smallFont());
        remark.setFont(Controls.smallFont());
        pane = new Stack(2)
                .with(ends)
                .with(summary)
                .with(hops)
                .with(tail)
                .with(remark)
                .scrolling();
        showTrip();
    }

    private static JPanel labelled(String key, NodeChooser chooser) {
        JLabel label = TEXTS.label(key, chooser.component());
        label.setFont(Controls.smallFont());
        JPanel field = new JPanel(new BorderLayout(3, 0));
        field.add(label, BorderLayout.LINE_START);
        field.add(chooser.component());
        return field;
    }

    @Override
    public JComponent component() {
        return pane;
    }

    /** Starts from the pair that is lit, or else the one chosen last, or else the worst. */
    void enter(Spotlight lit) {
        answer.ifPresent(latest -> {
            source.list(latest.run());
            target.list(latest.run());
            boolean fresh = source.node().isEmpty() && latest.pairs().size() > 0;
            Spotlight start = !lit.isRoute() && fresh
                    ? Spotlight.onPair(latest.run(), latest.pairs().row(0))
                    : lit;
            if (start.isRoute()) {
                source.choose(start.nodes().get(0));
                target.choose(start.nodes().get(1));
            }
            point();
        });
    }

    boolean hasBothEnds() {
        return source.node().isPresent() && target.node().isPresent();
    }

    /** Nodes of different workspaces are equal if their ids are, so a choice must not outlive its workspace. */
    void forget() {
        source.forget();
        target.forget();
    }

    private void point() {
        viewer.ifPresent(asked -> asked.point(source.node()
                .flatMap(from -> target.node().map(to -> Spotlight.onRoute(from, to)))
                .orElse(Spotlight.NONE)));
    }

    @Override
    public void show(Viewer shownBy, Scene scene) {
        viewer = Optional.of(shownBy);
        answer = scene.answer();
        boolean selected = pane.getParent() != null && pane.isVisible();
        Optional<Trip> trip = scene.trip().filter(any -> selected);
        if (selected) {
            answer.map(Answer::run).ifPresent(run -> List.of(source, target).forEach(chooser -> chooser.list(run)));
        }
        if (!trip.equals(shown)) {
            shown = trip;
            showTrip();
        }
    }

    private void showTrip() {
        tail.clear();
        remark.setText("");
        if (shown.isEmpty() || answer.isEmpty()) {
            worker.cancel();
            summary.setText(TEXTS.get("route.choose"));
            hops.clear();
            return;
        }
        Trip trip = shown.get();
        summary.setText(TripFindings.of(trip));
        Listing listing = Rankings.hops(answer.get().run().result().network(), trip, MOST_HOPS);
        Bars bars =
                Bars.stacked(listing, PARTS.stream().map(trip.hops()::column).collect(Collectors.toList()));
        hops.show(bars, bars::height);
        hops.setVisible(listing.size() > 0);
        String omitted =
                listing.size() < listing.total() ? TEXTS.get("route.omitted", listing.size(), listing.total()) : "";
        remark.setText(omitted);
        if (trip.summary().number("jitter", 0) > 0) {
            // Without capacities a packet's length changes nothing.
            boolean lengthsMatter = answer.get().run().result().network().has(LinkProperty.CAPACITY);
            List<Lengths> models = lengthsMatter ? List.of(Lengths.values()) : List.of(Lengths.KEPT);
            worker.submit(progress -> drawTail(trip, models, omitted, progress));
        }
    }

    /** Runs in the background. */
    private void drawTail(Trip trip, List<Lengths> models, String omitted, Progress progress) {
        Map<String, TailCurve> curves = new LinkedHashMap<>();
        for (Lengths lengths : models) {
            String name = models.size() > 1 ? TEXTS.get("lengths." + Words.name(lengths)) : "";
            Allowance.within(TAIL_TIME, progress, allowed -> trip.delayLaw(lengths, allowed))
                    .ifPresent(law -> curves.put(name, new TailCurve(law, progress)));
        }
        Stream<String> approximations = curves.values().stream().flatMap(curve -> curve.approximations().stream());
        String missing = curves.size() < models.size() ? TEXTS.get("tail.missing") : "";
        String remarks = Stream.concat(Stream.of(omitted, missing), approximations)
                .distinct()
                .collect(Collectors.joining(" "));
        SwingUtilities.invokeLater(() -> {
            if (shown.equals(Optional.of(trip))) {
                remark.setText(remarks.strip());
                if (!curves.isEmpty()) {
                    String unit = trip.summary().column("latency").unit();
                    tail.show(new TailChart(unit, curves), (pen, width) -> TAIL_HEIGHT);
                }
            }
        });
    }
}
