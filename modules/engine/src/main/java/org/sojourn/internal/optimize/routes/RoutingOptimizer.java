package org.sojourn.internal.optimize.routes;

import java.util.Arrays;
import org.sojourn.internal.analysis.Analyzer;
import org.sojourn.internal.optimize.Proposals;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.ResultDraft;
import org.sojourn.internal.work.Words;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Routes;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Measure;
import org.sojourn.result.Proposal;

/** Finds the routes of least mean latency (Wong and Lam 3.3), or those on which no packet has a faster path. */
public final class RoutingOptimizer {
    private static final Figure OPTIMAL_LATENCY = Figure.of("optimal_latency", "Least possible latency", Measure.TIME);
    private static final Figure PRICE_OF_ANARCHY = Figure.of("price_of_anarchy", "Price of anarchy", Measure.NUMBER);
    private static final long MOST_PAIRS = 1_000_000;
    private static final long MOST_WORK = 6_000_000_000L;
    private static final int MOST_ROUNDS = 20_000;
    private static final int MOST_SWEEPS = 60;
    private static final int SWEEPS_PER_NEWTON_STEP = 15;

    /** A gap below this is lost in the rounding of the sums that prove it. */
    private static final double SMALLEST_GAP = 1e-14;

    private final Scenario scenario;
    private final Assignment assignment;
    private final Progress progress;
    private double[] price;

    private RoutingOptimizer(Scenario scenario, Progress progress) {
        this.scenario = scenario;
        this.progress = progress;
        Resources resources = new Resources(scenario.topology(), scenario.packetSize());
        assignment = new Assignment(scenario, resources, progress);
        price = new double[resources.count()];
        Arrays.setAll(price, resource -> resources.delay(resource, 0));
    }

    public static Proposal optimize(Network network, Settings settings, Progress progress) {
        Scenario scenario = Proposals.ofPairs(network, settings, "Optimal routing", MOST_PAIRS, progress);
        Analyzer before = new Analyzer(scenario, progress);
        return Proposals.of(Proposal.Change.ROUTES, before, new RoutingOptimizer(scenario, progress).solve(), settings);
    }

    private Analyzer solve() {
        Spreading spreading = new Spreading(assignment);
        if (!spreading.fit(progress)) {
            Analyzer after = analyze();
            after.draft().summary().put(Proposals.GAP, Double.NaN);
            after.draft().warnings().add(0, describeMisfit(spreading));
            return after;
        }
        boolean selfish = scenario.settings().get(Setting.SELFISH);
        double optimumGap = balance(false);
        double optimum = assignment.totalDelay();
        double gap = selfish ? balance(true) : optimumGap;
        Analyzer after = analyze();
        ResultDraft draft = after.draft();
        draft.summary().put(Proposals.GAP, gap);
        if (selfish) {
            draft.summary()
                    .put(
                            OPTIMAL_LATENCY,
                            optimum
                                    / assignment
                                            .commodities()
                                            .mapToDouble(commodity -> commodity.rate)
                                            .sum());
            draft.summary().put(PRICE_OF_ANARCHY, assignment.totalDelay() / optimum);
            draft.notes()
                    .add("Routes are selfish: no packet has a faster path. The gap is the share of the mean latency"
                            + " that packets could still save on their own.");
        }
        if (Math.max(gap, optimumGap) > scenario.settings().get(Setting.GAP)) {
            draft.warnings()
                    .add("The search stopped at a gap of " + Words.number(Math.max(gap, optimumGap)) + ", short of the "
                            + Words.number(scenario.settings().get(Setting.GAP)) + " asked for.");
        }
        if (scenario.network().has(LinkProperty.BUFFER)
                || !scenario.topology().loss().isZero()) {
            draft.approximations()
                    .add("The routes, and their gap, were found as if buffers were unlimited and links lost"
                            + " nothing. The figures are those of these routes on the real network.");
        }
        return after;
    }

    /** Returns the gap. By convexity, the optimum is at most the excess over the cheapest paths below the total. */
    private double balance(boolean selfish) {
        Balancer balancer = new Balancer(assignment, Prices.ofDelay(assignment.resources(), selfish));
        price = balancer.prices();
        double wanted = Math.max(SMALLEST_GAP, scenario.settings().get(Setting.GAP));
        for (int round = 0; ; round++) {
            double least = balancer.explore(progress);
            double excess = Math.max(0, balancer.paid() - least);
            double gap = excess == 0 ? 0 : excess / Math.max(0, assignment.totalDelay() - excess);
            if (gap <= wanted || round == MOST_ROUNDS || balancer.work() > MOST_WORK) {
                return gap;
            }
            progress.report("Balancing paths", Math.max(0, Math.log(gap) / Math.log(wanted)));
            for (int sweep = 1; sweep < MOST_SWEEPS && balancer.sweep() > excess / 20; sweep++) {
                progress.checkCancelled();
                if (sweep % SWEEPS_PER_NEWTON_STEP == 0) {
                    balancer.moveAllAtOnce(progress);
                }
            }
        }
    }

    private Analyzer analyze() {
        Routes routes = Tabulation.of(assignment, price, progress);
        Settings routed = scenario.settings().without(Setting.ROUTING).with(Setting.ROUTES, routes);
        return new Analyzer(scenario.changed(scenario.topology(), routed, progress), progress);
    }

    private String describeMisfit(Spreading spreading) {
        double reached = 1 / assignment.largestUtilization();
        double bound = 1 / spreading.lowerBound();
        return (Wait.overloads(spreading.lowerBound())
                        ? "No routing fits this traffic. "
                        : "No routing that fits was found. ")
                + "These routes carry up to " + Words.atMost(100 * reached) + " % of it"
                + (bound > 1.001 * reached
                        ? ", and none carries more than " + Words.percent(bound)
                        : ", and none carries more")
                + ". In the way: " + Words.some(spreading.bottleneck(), assignment.resources()::describe)
                + ". Add capacity there, or lower the traffic.";
    }
}
