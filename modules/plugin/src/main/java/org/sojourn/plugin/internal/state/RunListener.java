package org.sojourn.plugin.internal.state;

/** Hears of each run that the user asked for. Register it with {@code @ServiceProvider}. */
public interface RunListener {
    /** Called on the Swing thread, once the run's columns are written. */
    void finished(WorkspaceState state, Run run);
}
