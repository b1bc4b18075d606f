package org.sojourn.internal.optimize.fairness;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.optimize.Proposals;
import org.sojourn.internal.pathsum.Crossings;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.PairRows;
import org.sojourn.internal.queue.PriorityQueueing;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.work.DoubleList;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/** Each demand's latency as a function of all priorities. Priorities change waits alone, not traffic. */
final class Competition {
    private static final double BYTES_PER_MEETING = 120;

    private final SteadyState state;
    private final Progress progress;

    /** Each demand's latency less its waits at links. */
    private final double[] unwaited;

    // A demand's meetings with queues run from its first up to its end.
    private final int[] first;
    private final int[] end;
    private final IntList links = new IntList();
    private final DoubleList loads = new DoubleList();
    private final DoubleList fifoWaits = new DoubleList();

    private final Ranking[] byLink;

    Competition(SteadyState state, PairRows pairs, Progress progress) {
        this.state = state;
        this.progress = progress;
        unwaited = new double[pairs.rows()];
        first = new int[pairs.rows()];
        end = new int[pairs.rows()];
        Arrays.setAll(unwaited, row -> pairs.trips().totals().mean(Delays.DELAY, row));
        int done = 0;
        for (Flow flow : state.scenario().flows().toList(progress)) {
            Crossings crossings = new Crossings(flow, state.survival(), progress);
            for (int sender = 0; sender < flow.senders().count(); sender++) {
                progress.checkCancelled();
                progress.report("Following each demand", (double) done++ / pairs.rows());
                addMeetings(crossings, flow.senders(), sender);
                Proposals.checkPaths(BYTES_PER_MEETING * size());
            }
        }
        int[] counts = new int[state.topology().links()];
        IntStream.range(0, size()).forEach(meeting -> counts[links.get(meeting)]++);
        byLink = Arrays.stream(counts).mapToObj(Ranking::new).toArray(Ranking[]::new);
    }

    private void addMeetings(Crossings crossings, Senders senders, int sender) {
        int demand = senders.row(sender);
        double rate = senders.rate(sender) * state.scenario().scale();
        first[demand] = size();
        crossings.ofSender(sender, (link, sent, delivered) -> {
            Wait wait = state.queues().link(link);
            if (wait.mean() > 0 && !wait.isOverloaded()) {
                unwaited[demand] -= delivered * wait.mean() * state.priorityRatio(link, senders.priority());
                links.add(link);
                loads.add(state.servedLoad(link, rate * sent));
                fifoWaits.add(delivered * wait.mean());
            }
        });
        end[demand] = size();
    }

    /** Returns the number of meetings of a demand and a queue: the cost of one evaluation. */
    int size() {
        return links.size();
    }

    /** Returns F at priorities above 0, and fills in its derivative by their logarithms. */
    double evaluate(double[] beta, Unfairness unfairness, double[] gradient) {
        rank(beta);
        Ranking[] used =
                Arrays.stream(byLink).filter(ranking -> ranking.count > 0).toArray(Ranking[]::new);
        PriorityQueueing[] queues = new PriorityQueueing[used.length];
        double[] latency = unwaited.clone();
        for (int i = 0; i < used.length; i++) {
            progress.checkCancelled();
            Ranking ranking = used[i];
            queues[i] = new PriorityQueueing(ranking.priority, ranking.load);
            for (int k = 0; k < ranking.count; k++) {
                latency[ranking.demand[k]] += ranking.fifoWait[k] * queues[i].ratioOfClass(k);
            }
        }
        double[] byLatency = new double[latency.length];
        double value = unfairness.of(latency, byLatency);
        Arrays.fill(gradient, 0);
        for (int i = 0; i < used.length; i++) {
            progress.checkCancelled();
            Ranking ranking = used[i];
            double[] byRatio = new double[ranking.count];
            Arrays.setAll(byRatio, k -> byLatency[ranking.demand[k]] * ranking.fifoWait[k]);
            double[] byClass = queues[i].gradient(byRatio);
            for (int k = 0; k < ranking.count; k++) {
                gradient[ranking.demand[k]] += byClass[k];
            }
        }
        return value;
    }

    /** One sort of the demands puts every queue in order. */
    private void rank(double[] beta) {
        Arrays.stream(byLink).forEach(ranking -> ranking.count = 0);
        IntStream.range(0, beta.length)
                .boxed()
                .sorted(Comparator.comparingDouble(demand -> beta[demand]))
                .forEachOrdered(demand -> {
                    for (int meeting = first[demand]; meeting < end[demand]; meeting++) {
                        byLink[links.get(meeting)].add(
                                demand, beta[demand], loads.get(meeting), fifoWaits.get(meeting));
                    }
                });
    }

    /** The demands at one queue, lowest priority first. */
    private static final class Ranking {
        private final int[] demand;
        private final double[] priority;
        private final double[] load;
        private final double[] fifoWait;
        private int count;

        Ranking(int size) {
            demand = new int[size];
            priority = new double[size];
            load = new double[size];
            fifoWait = new double[size];
        }

        void add(int ofDemand, double itsPriority, double itsLoad, double itsWait) {
            demand[count] = ofDemand;
            priority[count] = itsPriority;
            load[count] = itsLoad;
            fifoWait[count++] = itsWait;
        }
    }
}
