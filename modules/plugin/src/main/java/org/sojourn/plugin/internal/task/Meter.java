package org.sojourn.plugin.internal.task;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.sojourn.model.Progress;

/** Passes the engine's progress to a progress bar, and the bar's Cancel to the engine. */
public final class Meter implements Progress {
    private static final int STEPS = 100;

    private volatile boolean cancelled;
    private Consumer<String> showStage = text -> {};
    private IntConsumer startCounting = steps -> {};
    private IntConsumer showStep = done -> {};
    private String stage = "";
    private int step = -1;

    /** Connects a bar, by its ways to show a text, to begin counting to a number of steps, and to show a step. */
    public synchronized void showOn(Consumer<String> showStage, IntConsumer startCounting, IntConsumer showStep) {
        this.showStage = showStage;
        this.startCounting = startCounting;
        this.showStep = showStep;
    }

    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public synchronized void report(String newStage, double fraction) {
        int newStep = (int) (STEPS * Math.max(0, Math.min(1, fraction)));
        if (!newStage.equals(stage)) {
            stage = newStage;
            showStage.accept(stage);
            // A bar cannot go back, so each stage counts afresh.
            startCounting.accept(STEPS);
            step = -1;
        }
        if (newStep > step) {
            step = newStep;
            showStep.accept(step);
        }
    }
}
