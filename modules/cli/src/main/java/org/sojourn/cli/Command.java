package org.sojourn.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.write.ResultFiles;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.PairTable;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Analysis;

/** What the command line can do with a network. */
enum Command {
    ANALYZE,
    SIMULATE,
    OPTIMIZE_ROUTING,
    OPTIMIZE_CAPACITY,
    OPTIMIZE_FAIRNESS,
    FAILURES,
    TREE;

    /** Returns the words that start the command, such as "optimize routing". */
    String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns the options that only this command takes. */
    Set<Option> ownOptions() {
        switch (this) {
            case SIMULATE:
                return EnumSet.of(Option.PACKETS);
            case OPTIMIZE_ROUTING:
                return EnumSet.of(Option.GAP, Option.SELFISH);
            case OPTIMIZE_CAPACITY:
                return EnumSet.of(Option.BUDGET, Option.MAX_LATENCY, Option.SYMMETRIC);
            case OPTIMIZE_FAIRNESS:
                return EnumSet.of(Option.GOAL);
            case FAILURES:
                return EnumSet.of(Option.OF);
            case TREE:
                return EnumSet.of(Option.ROOT, Option.SOURCES, Option.OVERFLOW, Option.PACKETS);
            default:
                return EnumSet.noneOf(Option.class);
        }
    }

    /** Returns all the options that this command takes. */
    Set<Option> options() {
        Set<Option> options = this == TREE
                ? EnumSet.of(Option.SCALE, Option.LOAD, Option.SEED, Option.TIME_UNIT)
                : EnumSet.range(Option.ROUTING, Option.TIME_UNIT);
        options.addAll(ownOptions());
        return options;
    }

    /** Returns the tables that only this command writes. */
    List<String> ownFiles() {
        switch (this) {
            case OPTIMIZE_ROUTING:
                return List.of(ResultFiles.OPTIMAL_ROUTES);
            case OPTIMIZE_CAPACITY:
                return List.of(ResultFiles.OPTIMAL_EDGES, ResultFiles.OPTIMAL_NODES);
            case OPTIMIZE_FAIRNESS:
                return List.of(ResultFiles.OPTIMAL_DEMANDS);
            case FAILURES:
                return List.of(ResultFiles.FAILURES);
            default:
                return List.of();
        }
    }

    Outcome run(String name, Network network, Settings settings, Progress progress) {
        switch (this) {
            case SIMULATE:
                return Outcome.simulation(
                        name, Sojourn.simulate(network, settings, progress), formulas(network, settings, progress));
            case OPTIMIZE_ROUTING:
                return Outcome.proposal(name, Sojourn.optimizeRouting(network, settings, progress));
            case OPTIMIZE_CAPACITY:
                return Outcome.proposal(name, Sojourn.optimizeCapacity(network, settings, progress));
            case OPTIMIZE_FAIRNESS:
                return Outcome.proposal(name, Sojourn.optimizeFairness(network, settings, progress));
            case FAILURES:
                return Outcome.failures(name, Sojourn.failures(network, settings, progress));
            case TREE:
                return Outcome.tree(name, Sojourn.tree(network, settings, progress));
            default:
                return Outcome.analysis(name, Sojourn.analyze(network, settings, progress));
        }
    }

    /** The formulas stand beside a simulation, which is worth having even where they refuse the job. */
    private static @Nullable Analysis formulas(Network network, Settings settings, Progress progress) {
        try {
            boolean always = settings.get(Setting.PAIRS) == PairTable.ALWAYS;
            return Sojourn.analyze(network, always ? settings.without(Setting.PAIRS) : settings, progress);
        } catch (InputException e) {
            return null;
        }
    }
}
