package org.sojourn;

import org.sojourn.internal.analysis.Analyzer;
import org.sojourn.internal.analysis.DenseMatrices;
import org.sojourn.internal.failure.FailureStudy;
import org.sojourn.internal.optimize.capacity.CapacityOptimizer;
import org.sojourn.internal.optimize.fairness.FairnessOptimizer;
import org.sojourn.internal.optimize.routes.RoutingOptimizer;
import org.sojourn.internal.scenario.Defaults;
import org.sojourn.internal.simulate.Simulator;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.tree.Trees;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.Failures;
import org.sojourn.result.Proposal;
import org.sojourn.result.Result;
import org.sojourn.result.WalkMatrices;

/**
 * The entry point: traffic, latency and jitter of a network.
 *
 * <pre>{@code
 * NetworkBuilder builder = Network.builder();
 * builder.undirected("a", "b").set(LinkProperty.CAPACITY, 8e6).set(LinkProperty.DELAY, 3);
 * Settings settings = Settings.defaults().with(Setting.DEMANDS, Demands.of(List.of(Demand.packets("a", "b", 500))));
 * Analysis analysis = Sojourn.analyze(builder.build(), settings);
 * double latency = analysis.summary().number("latency", 0); // 5 ms
 * }</pre>
 *
 * <p>Every method throws {@link org.sojourn.model.InputException} for bad input, and
 * {@link java.util.concurrent.CancellationException} when its {@link Progress} cancels. Overload is a result, not an
 * error. All are safe to call from several threads.
 */
public final class Sojourn {
    private Sojourn() {}

    /** Solves for traffic, queues and delays. */
    public static Analysis analyze(Network network, Settings settings) {
        return analyze(network, settings, Progress.NONE);
    }

    /** Solves for traffic, queues and delays, with progress and cancellation. */
    public static Analysis analyze(Network network, Settings settings, Progress progress) {
        return Analyzer.analyze(network, settings, progress);
    }

    /** Checks settings against a network and returns them with routing and demands chosen, without solving. */
    public static Settings complete(Network network, Settings settings) {
        return Defaults.complete(new Topology(network, true), settings, note -> {});
    }

    /** Runs the same network, settings and routes packet by packet. Columns come with confidence intervals. */
    public static Result simulate(Network network, Settings settings, Progress progress) {
        return Simulator.run(network, settings, progress);
    }

    /** Finds the routes of least mean latency, or the selfish equilibrium. */
    public static Proposal optimizeRouting(Network network, Settings settings, Progress progress) {
        return RoutingOptimizer.optimize(network, settings, progress);
    }

    /** Finds the capacities of least mean latency for a budget, or of least price for a latency. */
    public static Proposal optimizeCapacity(Network network, Settings settings, Progress progress) {
        return CapacityOptimizer.optimize(network, settings, progress);
    }

    /** Finds the priorities that bring the demands' latencies closest to their goal. */
    public static Proposal optimizeFairness(Network network, Settings settings, Progress progress) {
        return FairnessOptimizer.optimize(network, settings, progress);
    }

    /** Fails each edge or node in turn, routes again, and ranks the failures. */
    public static Failures failures(Network network, Settings settings, Progress progress) {
        return FailureStudy.run(network, settings, progress);
    }

    /** Finds how many fixed-size packets sit at each node of a tree. */
    public static Result tree(Network network, Settings settings, Progress progress) {
        return Trees.analyze(network, settings, progress);
    }

    /** Returns the routing matrix and the all-pairs matrices of the free walk, for up to 2,000 nodes. */
    public static WalkMatrices matrices(Network network, Settings settings) {
        return new DenseMatrices(network, settings);
    }
}
