package org.sojourn.plugin.internal.panel;

import java.awt.Insets;
import java.util.Optional;
import java.util.function.BiFunction;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.view.Answer;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Spotlight;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.plugin.internal.view.WhatIf;
import org.sojourn.report.internal.table.Cells;

/** The tables of the worst links, nodes, pairs and failures, the load curve, and the view of one pair. */
final class Tabs implements Part {
    private final JTabbedPane tabs = new JTabbedPane();
    private final ListingTable links = new ListingTable("links", row -> point(row, Spotlight::onLink));
    private final ListingTable nodes = new ListingTable("nodes", row -> point(row, Spotlight::onNode));
    private final ListingTable pairs = new ListingTable("pairs", row -> point(row, Spotlight::onPair));
    private final ListingTable failures = new ListingTable("failures", this::fail);
    private final CurveTab curve = new CurveTab();
    private final RouteTab route = new RouteTab();
    private Optional<Viewer> viewer = Optional.empty();
    private Optional<Answer> answer = Optional.empty();
    private boolean arranging;

    Tabs() {
        TEXTS.describe("tabs", tabs).setToolTipText(null);
        tabs.getAccessibleContext().setAccessibleName(TEXTS.get("tabs.tip"));
        tabs.setFont(Controls.smallFont());
        tabs.putClientProperty("JTabbedPane.tabInsets", new Insets(2, 8, 2, 8));
        tabs.putClientProperty("JTabbedPane.tabHeight", 24);
        Controls.accent(tabs, "inactiveUnderlineColor", 1);
        tabs.addChangeListener(event -> {
            if (!arranging) {
                turned();
            }
        });
        pairs.onOpen(() -> {
            if (tabs.indexOfComponent(route.component()) >= 0) {
                tabs.setSelectedComponent(route.component());
            }
        });
    }

    private void point(int row, BiFunction<Run, Integer, Spotlight> spotlight) {
        answer.ifPresent(shown -> viewer.ifPresent(
                asked -> asked.point(row == ListingTable.NONE ? Spotlight.NONE : spotlight.apply(shown.run(), row))));
    }

    private void fail(int row) {
        answer.ifPresent(shown -> viewer.ifPresent(
                asked -> asked.ask(shown.question().failing(row == ListingTable.NONE ? WhatIf.INTACT : row))));
    }

    /** What a tab pointed out ends with it, except that a pair is carried over to the view of its routes. */
    private void turned() {
        viewer.ifPresent(shown -> {
            if (route.component().equals(tabs.getSelectedComponent())) {
                route.enter(shown.spotlight());
            } else {
                shown.point(Spotlight.NONE);
            }
        });
    }

    @Override
    public JComponent component() {
        return tabs;
    }

    @Override
    public void show(Viewer shownBy, Scene scene) {
        boolean newRun = !scene.answer().map(Tabs::base).equals(answer.map(Tabs::base));
        if (!viewer.equals(Optional.of(shownBy))) {
            route.forget();
        }
        viewer = Optional.of(shownBy);
        answer = scene.answer();
        tabs.setVisible(answer.isPresent());
        answer.ifPresent(shown -> {
            Run run = shown.run();
            Spotlight lit = shownBy.spotlight();
            int failed = shownBy.question().orElse(shown.question()).failure();
            links.show(shown.links(), row -> lit.equals(Spotlight.onLink(run, row)));
            nodes.show(shown.nodes(), row -> lit.equals(Spotlight.onNode(run, row)));
            pairs.show(shown.pairs(), row -> lit.isRoute() && lit.equals(Spotlight.onPair(run, row)));
            shown.failures().ifPresent(listing -> failures.show(listing, row -> row == failed));
            arrange(shown, newRun, lit);
        });
        curve.show(shownBy, scene);
        route.show(shownBy, scene);
    }

    private static Run base(Answer answer) {
        return answer.question().base();
    }

    /** Offers only the tabs that have something to show. */
    private void arrange(Answer shown, boolean newRun, Spotlight lit) {
        arranging = true;
        boolean hadFailures = tabs.indexOfComponent(failures.component()) >= 0;
        boolean linksFirst = Cells.hasNumbers(shown.run().result().links(), "utilization")
                || !Cells.hasNumbers(shown.run().result().nodes(), "utilization");
        boolean scalable = shown.unscaled().isPresent() && shown.failures().isEmpty();
        int index = offer(0, "failures", failures.component(), shown.failures().isPresent());
        index = offer(
                index, "links", links.component(), !shown.links().columns().isEmpty());
        index = offer(index, "nodes", nodes.component(), true);
        index = offer(index, "pairs", pairs.component(), shown.pairs().size() > 0);
        index = offer(index, "curve", curve.component(), scalable && shown.feelsLoad());
        offer(index, "route", route.component(), scalable);
        if (route.component().equals(tabs.getSelectedComponent())
                && !lit.isRoute()
                && (newRun || route.hasBothEnds())) {
            tabs.setSelectedIndex(0);
        }
        if (shown.failures().isPresent() && !hadFailures) {
            tabs.setSelectedComponent(failures.component());
        } else if (newRun && !linksFirst && links.component().equals(tabs.getSelectedComponent())) {
            tabs.setSelectedComponent(nodes.component());
        }
        arranging = false;
    }

    /** Returns the index of the tab after this one. */
    private int offer(int index, String key, JComponent content, boolean wanted) {
        if (!wanted) {
            tabs.remove(content);
            return index;
        }
        if (tabs.indexOfComponent(content) < 0) {
            tabs.insertTab(TEXTS.get(key), null, content, TEXTS.get(key + ".tip"), index);
        }
        return index + 1;
    }
}
