package org.sojourn.plugin.internal.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.model.Setting;
import org.sojourn.plugin.internal.export.ReportActions;
import org.sojourn.plugin.internal.menu.ToolActions;
import org.sojourn.plugin.internal.run.Proposals;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.FieldNames;
import org.sojourn.plugin.internal.view.Answer;
import org.sojourn.plugin.internal.view.Latest;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.plugin.internal.view.WhatIf;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Labels;
import org.sojourn.result.Result;

/** Says when the results are not simply those of the graph as it stands, with the way out beside it. */
final class Notices implements Part {
    private static final int PAUSE_MILLIS = 700;
    private static final int WARNING_LETTERS = 90;

    private final Latest checker = new Latest("Sojourn graph watch");
    private final Timer timer = new Timer(PAUSE_MILLIS, event -> check());
    private final Stack stack = new Stack(0);
    private Optional<WorkspaceState> watched = Optional.empty();
    private Optional<Viewer> viewer = Optional.empty();
    private Scene scene = Scene.EMPTY;
    private Optional<Run> outdated = Optional.empty();
    private List<String> texts = List.of();

    void watch(Optional<WorkspaceState> state) {
        watched = state;
        if (state.isPresent()) {
            timer.start();
        } else {
            timer.stop();
        }
    }

    private void check() {
        watched.ifPresent(state -> {
            Optional<Run> base = scene.answer().map(answer -> answer.question().base());
            checker.submit(progress -> {
                Optional<Run> found = base.filter(run -> state.isOutdated());
                SwingUtilities.invokeLater(() -> checked(found));
            });
        });
    }

    private void checked(Optional<Run> found) {
        outdated = found;
        viewer.ifPresent(shown -> show(shown, scene));
    }

    @Override
    public JComponent component() {
        return stack;
    }

    @Override
    public void show(Viewer shownBy, Scene next) {
        viewer = Optional.of(shownBy);
        scene = next;
        Map<String, Supplier<JComponent>> wanted = new LinkedHashMap<>();
        next.answer()
                .ifPresentOrElse(
                        answer -> collect(answer, wanted),
                        () -> add(wanted, "saved", TEXTS.get("saved"), this::analyzeAgain));
        if (!texts.equals(List.copyOf(wanted.keySet()))) {
            texts = List.copyOf(wanted.keySet());
            stack.removeAll();
            wanted.values().forEach(notice -> stack.with(notice.get()));
            stack.revalidate();
            stack.repaint();
        }
        stack.setVisible(!texts.isEmpty());
    }

    private void collect(Answer answer, Map<String, Supplier<JComponent>> wanted) {
        Outcome outcome = answer.run().outcome();
        Result result = outcome.result();
        boolean stale = outdated.equals(Optional.of(answer.question().base()));
        if (stale) {
            add(wanted, "outdated", TEXTS.get("outdated"), this::analyzeAgain);
        } else if (outcome.proposal().isPresent()) {
            answer.verdict().ifPresent(gain -> add(wanted, "proposal", gain, shown -> Proposals.apply(shown.state())));
        }
        answer.question().failed().ifPresent(name -> add(wanted, "failed", TEXTS.get("failed", name), Notices::repair));
        if (outcome.kind() == Outcome.Kind.SIMULATION) {
            answer.verdict().ifPresent(check -> add(wanted, "simulated", check, Notices::openReport));
        }
        if (!result.warnings().isEmpty() && !stale && answer.question().failed().isEmpty()) {
            add(
                    wanted,
                    "warnings",
                    TEXTS.get(
                            "warnings",
                            opening(result.warnings().get(0)),
                            result.warnings().size() - 1),
                    Notices::openReport);
        }
        if (scene.look()
                .filter(List.of(Look.LATENCY_TO, Look.LATENCY_FROM)::contains)
                .isPresent()) {
            result.settings()
                    .find(Setting.FOCUS)
                    .map(focus -> TEXTS.get("focus", Labels.node(result.network(), focus)))
                    .ifPresent(text -> add(wanted, "focus", text, Notices::dropFocus));
        }
    }

    /** Returns a warning's first sentence, or as many of its words as fit two or three lines. */
    private static String opening(String warning) {
        String text = FieldNames.inPlaceOfFlags(warning);
        int stop = text.indexOf(". ");
        String sentence = stop < 0 ? text : text.substring(0, stop + 1);
        int space = sentence.lastIndexOf(' ', WARNING_LETTERS);
        return sentence.length() <= WARNING_LETTERS ? sentence : sentence.substring(0, Math.max(0, space)) + " …";
    }

    private void analyzeAgain(Viewer shown) {
        Tool tool = scene.answer()
                .map(answer -> toolOf(answer.question().base().outcome()))
                .orElse(null);
        if (tool == null) {
            ToolActions.analyze().actionPerformed(null);
        } else {
            Runner.start(tool, shown.state(), shown.state().inputs());
        }
    }

    private static Tool toolOf(Outcome outcome) {
        if (outcome.kind() == Outcome.Kind.TREE) {
            return Tool.TREE;
        }
        return outcome.kind() == Outcome.Kind.FAILURES ? Tool.FAILURES : Tool.ANALYZE;
    }

    private static void repair(Viewer shown) {
        shown.scene().answer().ifPresent(answer -> shown.ask(answer.question().failing(WhatIf.INTACT)));
    }

    private static void openReport(Viewer shown) {
        ReportActions.showReportOf(shown.state());
    }

    private static void dropFocus(Viewer shown) {
        Runner.analyze(shown.state(), shown.state().inputs().with(Option.FOCUS, null));
    }

    private void add(Map<String, Supplier<JComponent>> wanted, String key, String text, Consumer<Viewer> action) {
        wanted.put(text, () -> new Notice(key, text, () -> viewer.ifPresent(action)));
    }
}
