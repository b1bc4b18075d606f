package org.sojourn.internal.optimize.fairness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.pathsum.Crossings;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.PairRows;
import org.sojourn.internal.queue.PriorityQueueing;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.model.Progress;

/** Each demand's latency as a function of all priorities. Priorities change waits alone, not traffic. */
final class Competition {
    private final List<Entrant[]> queues = new ArrayList<>();

    /** Each demand's latency less its waits at links. */
    private final double[] unwaited;

    Competition(SteadyState state, PairRows pairs, Progress progress) {
        unwaited = new double[pairs.rows()];
        Arrays.setAll(unwaited, row -> pairs.trips().totals().mean(Delays.DELAY, row));
        Map<Integer, List<Entrant>> byLink = new TreeMap<>();
        for (Flow flow : state.scenario().flows().toList(progress)) {
            Crossings crossings = new Crossings(flow, state.survival(), progress);
            Senders senders = flow.senders();
            for (int sender = 0; sender < senders.count(); sender++) {
                progress.checkCancelled();
                int demand = senders.row(sender);
                double rate = senders.rate(sender) * state.scenario().scale();
                crossings.ofSender(sender, (link, sent, delivered) -> {
                    Wait wait = state.queues().link(link);
                    if (wait.mean() > 0 && !wait.isOverloaded()) {
                        unwaited[demand] -= delivered * wait.mean() * state.priorityRatio(link, senders.priority());
                        byLink.computeIfAbsent(link, key -> new ArrayList<>())
                                .add(new Entrant(demand, state.servedLoad(link, rate * sent), delivered * wait.mean()));
                    }
                });
            }
        }
        byLink.values().forEach(entrants -> queues.add(entrants.toArray(new Entrant[0])));
    }

    /** Returns the number of pairs of a demand and a queue that it meets: the cost of one evaluation. */
    long size() {
        return queues.stream().mapToLong(entrants -> entrants.length).sum();
    }

    /** Returns F at priorities above 0, and fills in its derivative by their logarithms. */
    double evaluate(double[] beta, Unfairness unfairness, double[] gradient) {
        double[] latency = unwaited.clone();
        List<PriorityQueueing> ranked = new ArrayList<>();
        for (Entrant[] entrants : queues) {
            Arrays.sort(entrants, Comparator.comparingDouble(entrant -> beta[entrant.demand]));
            PriorityQueueing queue = new PriorityQueueing(
                    each(entrants, entrant -> beta[entrant.demand]), each(entrants, entrant -> entrant.load));
            for (int k = 0; k < entrants.length; k++) {
                latency[entrants[k].demand] += entrants[k].fifoWait * queue.ratioOfClass(k);
            }
            ranked.add(queue);
        }
        double[] byLatency = new double[latency.length];
        double value = unfairness.of(latency, byLatency);
        Arrays.fill(gradient, 0);
        for (int i = 0; i < queues.size(); i++) {
            Entrant[] entrants = queues.get(i);
            double[] byClass =
                    ranked.get(i).gradient(each(entrants, entrant -> byLatency[entrant.demand] * entrant.fifoWait));
            for (int k = 0; k < entrants.length; k++) {
                gradient[entrants[k].demand] += byClass[k];
            }
        }
        return value;
    }

    private static double[] each(Entrant[] entrants, ToDoubleFunction<Entrant> value) {
        double[] values = new double[entrants.length];
        Arrays.setAll(values, k -> value.applyAsDouble(entrants[k]));
        return values;
    }

    /** One demand at one queue. */
    private static final class Entrant {
        private final int demand;
        private final double load;
        private final double fifoWait;

        Entrant(int demand, double load, double fifoWait) {
            this.demand = demand;
            this.load = load;
            this.fifoWait = fifoWait;
        }
    }
}
