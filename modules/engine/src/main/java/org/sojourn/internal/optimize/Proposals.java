package org.sojourn.internal.optimize;

import org.sojourn.internal.analysis.Analyzer;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.Measure;
import org.sojourn.result.Proposal;

/** The steps that every optimiser begins and ends with. */
public final class Proposals {
    public static final Figure GAP = Figure.of("gap", "Distance from the optimum", Measure.FRACTION);

    private Proposals() {}

    /** Refuses settings under which the figure to be optimised is not the one that would be reported. */
    public static void checkSettings(Settings settings) {
        if (settings.get(Setting.NO_REVISIT)) {
            throw new InputException("The optimisers work on all packets. Leave out --no-revisit.");
        }
    }

    /** Refuses traffic that is not a bounded list of pairs. */
    public static void checkPairs(Scenario scenario, String job, long mostPairs) {
        long pairs = scenario.demands().pairs();
        if (pairs == 0) {
            throw new InputException(job + " needs packets with destinations, and these walk freely. Name demands:"
                    + " a file, uniform, gravity, or --to a node.");
        }
        if (pairs > mostPairs) {
            throw new InputException(job + " handles up to " + Words.count(mostPairs, "demand") + ", and there are "
                    + Words.count(pairs, "demand") + ". List the demands that matter.");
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
