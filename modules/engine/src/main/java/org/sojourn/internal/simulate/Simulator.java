package org.sojourn.internal.simulate;

import org.sojourn.internal.scenario.Scenario;
import org.sojourn.model.Progress;
import org.sojourn.result.Result;

/** Runs a scenario packet by packet. */
public final class Simulator {
    private Simulator() {}

    public static Result run(Scenario scenario, Progress progress) {
        throw new UnsupportedOperationException("simulate");
    }
}
