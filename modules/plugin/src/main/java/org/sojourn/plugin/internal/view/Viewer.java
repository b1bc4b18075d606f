package org.sojourn.plugin.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.look.Appearance;
import org.sojourn.plugin.internal.look.Baseline;
import org.sojourn.plugin.internal.look.Canvas;
import org.sojourn.plugin.internal.look.ColumnTable;
import org.sojourn.plugin.internal.look.FirstView;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.report.internal.look.Legend;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Trip;

/**
 * Keeps a workspace's map in step with its results and with what the user asks to see. Each request returns at once;
 * the latest of each kind is then carried out in the background, and listeners hear of it on the Swing thread.
 */
public final class Viewer {
    private final WorkspaceState state;
    private final Latest worker = new Latest("Sojourn view");
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicBoolean keepWanted = new AtomicBoolean();
    private final AtomicBoolean repaintWanted = new AtomicBoolean();
    private final FirstLook firstLook = new FirstLook();
    private final Columns columns;

    private volatile Appearance appearance = new Appearance();
    private volatile @Nullable Baseline baseline;
    private volatile @Nullable String lookId;
    private volatile @Nullable WhatIf question;
    private volatile Spotlight spotlight = Spotlight.NONE;
    private volatile Scene scene = Scene.EMPTY;

    private Viewer(WorkspaceState state) {
        this.state = state;
        this.columns = new Columns(state);
    }

    /** Returns a workspace's viewer, making it on first use. */
    public static synchronized Viewer of(WorkspaceState state) {
        Viewer viewer = state.workspace().getLookup().lookup(Viewer.class);
        if (viewer == null) {
            Viewer made = new Viewer(state);
            state.workspace().add(made);
            state.addChangeListener(event -> made.refresh());
            return made;
        }
        return viewer;
    }

    public static Optional<Viewer> current() {
        return WorkspaceState.current().map(Viewer::of);
    }

    public WorkspaceState state() {
        return state;
    }

    public Scene scene() {
        return scene;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Paints a look, and keeps it painted as results change. */
    public void show(Look look) {
        lookId = look.id();
        spotlight = Spotlight.NONE;
        repaint();
    }

    /** Brings back the user's own colours and sizes. */
    public void restoreAppearance() {
        lookId = null;
        spotlight = Spotlight.NONE;
        repaint();
    }

    /** Paints a run that the user asked for in the look that suits it. For the Swing thread. */
    public void finished(Run run) {
        firstLook.after(run, lookId != null, hasBaseline()).ifPresent(look -> {
            if (lookId == null) {
                FirstView.enlarge(state.workspace());
            }
            lookId = look.id();
        });
        repaint();
    }

    /** For the Swing thread. */
    void showAfterNextRun(Look look) {
        spotlight = Spotlight.NONE;
        firstLook.askFor(look);
    }

    /** Returns what was last pointed at, which may be ahead of the scene. */
    public Spotlight spotlight() {
        return spotlight;
    }

    /** Returns what was last asked about the latest run, which may be ahead of the scene. */
    public Optional<WhatIf> question() {
        return Optional.ofNullable(question)
                .filter(asked -> scene.answer().map(Viewer::base).equals(Optional.of(asked.base())));
    }

    public void point(Spotlight wanted) {
        spotlight = wanted;
        repaint();
    }

    /** Puts the answer to a what-if into the columns and onto the map. */
    public void ask(WhatIf wanted) {
        question = wanted;
        repaint();
    }

    /** Keeps the results that are showing, to compare later ones with. */
    public void keepBaseline() {
        keepWanted.set(true);
        repaint();
    }

    public void dropBaseline() {
        keepWanted.set(false);
        baseline = null;
        repaint();
    }

    public boolean hasBaseline() {
        return baseline != null || keepWanted.get();
    }

    /** Paints again, as after a change of preferences. */
    public void repaint() {
        repaintWanted.set(true);
        refresh();
    }

    /** Works out the scene without touching the map, unless results have changed. */
    public void refresh() {
        worker.submit(this::updateOrWithdraw);
    }

    /** Waits until every request so far is carried out. Not for the Swing thread. */
    public void await() {
        worker.await();
    }

    SavedView saved() {
        return new SavedView(lookId, appearance, baseline);
    }

    void load(SavedView saved) {
        lookId = saved.look;
        appearance = saved.appearance;
        baseline = saved.baseline;
    }

    /** A request that the engine refuses is withdrawn, or every later update would meet it again. */
    private void updateOrWithdraw(Progress superseded) {
        try {
            update(superseded);
        } catch (InputException refusal) {
            question = null;
            spotlight = Spotlight.NONE;
            repaintWanted.set(true);
            Messages.info(Messages.explain(refusal));
            update(superseded);
        }
    }

    private void update(Progress superseded) {
        boolean asked = repaintWanted.getAndSet(false);
        if (keepWanted.get()) {
            baseline = Baseline.of(state.graphModel(), ColumnTable.latestGroup(state.graphModel()));
            keepWanted.set(false);
        }
        Optional<Answer> answer = columns.update(question, baseline, superseded);
        Optional<Answer> before = scene.answer();
        if (!answer.map(Viewer::base).equals(before.map(Viewer::base))) {
            // A route would hide what any other tool has found.
            boolean analyzed = answer.filter(next -> base(next).outcome().kind() == Outcome.Kind.ANALYSIS)
                    .isPresent();
            spotlight = spotlight.isRoute() && analyzed ? spotlight : Spotlight.NONE;
        }
        if (answer.isEmpty()) {
            question = null;
        }
        Spotlight lit = spotlight;
        boolean changed = asked || !answer.equals(before);
        Optional<Trip> trip = changed ? answer.flatMap(shown -> lit.trip(shown.run(), Progress.NONE)) : scene.trip();
        scene = Canvas.with(state, appearance, canvas -> paint(canvas, answer, lit, trip, changed));
        SwingUtilities.invokeLater(() -> listeners.forEach(Runnable::run));
    }

    private static Run base(Answer answer) {
        return answer.question().base();
    }

    private Scene paint(Canvas canvas, Optional<Answer> answer, Spotlight lit, Optional<Trip> trip, boolean changed) {
        List<Look> looks = canvas.looks();
        if (!changed && looks.equals(scene.looks())) {
            return scene;
        }
        boolean names = ViewPreference.NAME_NODES.isOn();
        if (!lit.equals(scene.spotlight())) {
            canvas.reveal(lit.nodes());
        }
        if (answer.isPresent() && trip.isPresent()) {
            Legend legend = canvas.paintRoute(lit.shares(answer.get().run(), trip.get()), lit.nodes(), names);
            return new Scene(answer.get(), looks, null, legend, lit, trip.get());
        }
        String wanted = lookId;
        if (looks.isEmpty() || (wanted == null && lit.nodes().isEmpty())) {
            canvas.restore();
            return new Scene(answer.orElse(null), looks, null, null, lit, null);
        }
        Look look = looks.stream()
                .filter(offered -> offered.id().equals(wanted))
                .findFirst()
                .orElse(looks.get(0));
        Legend legend = changed ? canvas.paint(look, lit.elements(), names) : canvas.legend(look);
        return new Scene(answer.orElse(null), looks, look, legend, lit, null);
    }
}
