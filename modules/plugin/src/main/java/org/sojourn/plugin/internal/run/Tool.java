package org.sojourn.plugin.internal.run;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Settings;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Analysis;

/** What can be run on a workspace. */
public enum Tool {
    ANALYZE,
    SIMULATE,
    ROUTING,
    CAPACITY,
    FAIRNESS,
    FAILURES,
    TREE;

    private static final List<Option> SHARED_WITH_TREES =
            List.of(Option.SCALE, Option.LOAD, Option.PACKETS, Option.SEED, Option.TIME_UNIT);

    /** Returns its name in bundles. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return Texts.of(Tool.class).get("tool." + key());
    }

    /** Returns the options that are this tool's own. */
    public List<Option> ownOptions() {
        switch (this) {
            case SIMULATE:
                return List.of(Option.PACKETS);
            case ROUTING:
                return List.of(Option.SELFISH, Option.GAP);
            case CAPACITY:
                return List.of(Option.BUDGET, Option.MAX_LATENCY, Option.SYMMETRIC);
            case FAIRNESS:
                return List.of(Option.GOAL);
            case FAILURES:
                return List.of(Option.OF);
            case TREE:
                return List.of(Option.ROOT, Option.SOURCES, Option.OVERFLOW);
            default:
                return List.of();
        }
    }

    public boolean takes(Option option) {
        if (this == TREE && SHARED_WITH_TREES.contains(option)) {
            return true;
        }
        for (Tool tool : values()) {
            if (tool.ownOptions().contains(option)) {
                return tool == this;
            }
        }
        return this != TREE;
    }

    /** Returns the inputs without those of other tools, so that a mistake in one of them stands in no one's way. */
    public Inputs select(Inputs inputs) {
        Inputs selected = this == CAPACITY ? inputs : inputs.with(InputTable.CATALOGUE, null);
        for (Option option : Option.values()) {
            selected = takes(option) ? selected : selected.with(option, null);
        }
        return this == TREE ? selected.with(InputTable.DEMANDS, null).with(InputTable.ROUTES, null) : selected;
    }

    /** Runs the tool. The name is the network's, for reports. */
    public Outcome solve(String name, Network network, Settings settings, Progress progress) {
        switch (this) {
            case SIMULATE:
                return Outcome.simulation(
                        name, Sojourn.simulate(network, settings, progress), formula(network, settings, progress));
            case ROUTING:
                return Outcome.proposal(name, Sojourn.optimizeRouting(network, settings, progress));
            case CAPACITY:
                return Outcome.proposal(name, Sojourn.optimizeCapacity(network, settings, progress));
            case FAIRNESS:
                return Outcome.proposal(name, Sojourn.optimizeFairness(network, settings, progress));
            case FAILURES:
                return Outcome.failures(name, Sojourn.failures(network, settings, progress));
            case TREE:
                return Outcome.tree(name, Sojourn.tree(network, settings, progress));
            default:
                return Outcome.analysis(name, Sojourn.analyze(network, settings, progress));
        }
    }

    /** The simulator takes some questions that the formulas refuse; its answer then stands alone. */
    private static @Nullable Analysis formula(Network network, Settings settings, Progress progress) {
        try {
            return Sojourn.analyze(network, settings, progress);
        } catch (InputException e) {
            return null;
        }
    }
}
