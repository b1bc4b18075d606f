package org.sojourn.internal.optimize;

import org.sojourn.internal.analysis.Analyzer;
import org.sojourn.internal.scenario.Defaults;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.Measure;
import org.sojourn.result.Proposal;

/** The steps that every optimiser begins and ends with. */
public final class Proposals {
    public static final Figure GAP = Figure.of("gap", "Distance from the optimum", Measure.FRACTION);

    private static final double MEMORY = Runtime.getRuntime().maxMemory() / 3.0;

    private Proposals() {}

    /** Refuses settings under which the figure to be optimised is not the one that would be reported. */
    public static void checkSettings(Settings settings) {
        if (settings.get(Setting.NO_REVISIT)) {
            throw new InputException("The optimisers work on all packets. Leave out --no-revisit.");
        }
    }

    /** Returns the scenario for a job on a bounded list of pairs. All pairs of too many nodes are not even routed. */
    public static Scenario ofPairs(Network network, Settings settings, String job, long mostPairs, Progress progress) {
        checkSettings(settings);
        Topology topology = new Topology(network, true);
        checkCount(Defaults.impliedPairs(topology, Defaults.complete(topology, settings, note -> {})), job, mostPairs);
        Scenario scenario = Scenario.of(topology, settings, progress);
        long pairs = scenario.demands().pairs();
        if (pairs == 0) {
            throw new InputException(job + " needs packets with destinations, and these walk freely. Name demands:"
                    + " a file, uniform, gravity, or --to a node.");
        }
        checkCount(pairs, job, mostPairs);
        return scenario;
    }

    private static void checkCount(long pairs, String job, long mostPairs) {
        if (pairs > mostPairs) {
            throw new InputException(job + " handles up to " + Words.count(mostPairs, "demand") + ", and there are "
                    + Words.count(pairs, "demand") + ". List the demands that matter.");
        }
    }

    /** Refuses to hold the paths of all demands once they take more than a third of the heap. */
    public static void checkPaths(double bytes) {
        if (bytes > MEMORY) {
            throw new InputException("The paths of these demands are too long to hold in memory. List the demands that"
                    + " matter, or give Java more memory with -Xmx.");
        }
    }

    public static Proposal of(Proposal.Change change, Analyzer asGiven, Analyzer changed, Settings given) {
        double scale = changed.draft().settings().get(Setting.SCALE);
        if (scale != given.get(Setting.SCALE)) {
            changed.draft()
                    .notes()
                    .add("To analyse the proposal under the same traffic, name the same demands and give" + " --scale "
                            + Words.exact(scale) + " in place of a load.");
        }
        Analysis before = asGiven.build();
        Analysis after = changed.build();
        return new Proposal() {
            @Override
            public Change change() {
                return change;
            }

            @Override
            public Analysis before() {
                return before;
            }

            @Override
            public Analysis after() {
                return after;
            }
        };
    }
}
