package org.sojourn.internal.analysis;

import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.chain.ChainSolver;
import org.sojourn.internal.chain.Survival;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Demands;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.WalkMatrices;

/** The all-pairs matrices of Tortorella's slides, column by column from the sparse solver. */
public final class DenseMatrices implements WalkMatrices {
    private static final int MOST_NODES = 2000;

    private final Delays delays;
    private final Chain chain;
    private final Survival survival;
    private final ResultTimeUnit timeUnit;

    public DenseMatrices(Network network, Settings settings) {
        if (network.nodeCount() > MOST_NODES) {
            throw new InputException(
                    "Dense matrices are limited to " + Words.count(MOST_NODES, "node") + ", and this network has "
                            + network.nodeCount() + ". Analyse it with a focus node, or with listed demands.");
        }
        Settings freeWalk = settings.without(Setting.ROUTES)
                .with(Setting.ROUTING, Routing.WEIGHTS)
                .with(Setting.DEMANDS, Demands.freeWalk());
        Scenario scenario = Scenario.of(network, freeWalk, Progress.NONE);
        SteadyState state = SteadyState.of(scenario, Progress.NONE);
        delays = new Delays(state);
        chain = scenario.flows().toList(Progress.NONE).get(0).chain();
        survival = state.survival();
        timeUnit = settings.get(Setting.TIME_UNIT);
    }

    @Override
    public double[][] routing() {
        ChainSolver solver = solver();
        double[][] matrix = new double[chain.states()][chain.states()];
        for (int state = 0; state < chain.states(); state++) {
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                matrix[chain.node(state)][chain.node(chain.head(arc))] += solver.probability(arc);
            }
        }
        return matrix;
    }

    @Override
    public double[][] expectedVisits() {
        return overAllWalks(0);
    }

    @Override
    public double[][] delaySummedOverAllWalks() {
        return overAllWalks(1);
    }

    @Override
    public double[][] squaredDelaySummedOverAllWalks() {
        return overAllWalks(2);
    }

    private ChainSolver solver() {
        return new ChainSolver(chain, survival, Progress.NONE);
    }

    /** Sums a power of the delay. Each power follows from the lower ones, by the binomial theorem on the first link. */
    private double[][] overAllWalks(int power) {
        ChainSolver solver = solver();
        int size = chain.states();
        delays.state()
                .traffic()
                .faults()
                .describeTraps(delays.state().topology().network())
                .ifPresent(traps -> {
                    throw new InputException("I - R has no inverse, for the walk has " + traps);
                });
        double[][] matrix = new double[size][size];
        for (int end = 0; end < size; end++) {
            double[][] sums = new double[power + 1][size];
            sums[0][end] = 1;
            for (int order = 0; order <= power; order++) {
                addFirstLinks(solver, sums, order);
                sums[order] = solver.sums(sums[order])[0];
            }
            for (int state = 0; state < size; state++) {
                matrix[chain.node(state)][chain.node(end)] = sums[power][state];
            }
        }
        return matrix;
    }

    private void addFirstLinks(ChainSolver solver, double[][] sums, int order) {
        for (int state = 0; state < chain.states() && order > 0; state++) {
            for (int arc = chain.firstArc(state); arc < chain.endArc(state); arc++) {
                int link = chain.link(arc);
                int head = chain.head(arc);
                if (!Double.isFinite(delays.linkMean(link))) {
                    throw new InputException(
                            "The link " + delays.state().topology().network().describeLink(link)
                                    + " is overloaded, so sums of delay are infinite. Lower the"
                                    + " traffic, or raise its capacity.");
                }
                double mean = timeUnit.fromMillis(delays.linkMean(link));
                double square = mean * mean + timeUnit.fromMillis(timeUnit.fromMillis(delays.linkVariance(link)));
                sums[order][state] += solver.probability(arc)
                        * (order == 1 ? mean * sums[0][head] : square * sums[0][head] + 2 * mean * sums[1][head]);
            }
        }
    }
}
