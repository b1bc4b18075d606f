package org.sojourn.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.internal.chain.Flow;
import org.sojourn.internal.chain.Flows;
import org.sojourn.internal.demand.DemandSet;
import org.sojourn.internal.demand.ListedDemands;
import org.sojourn.internal.demand.SenderList;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.law.Laws;
import org.sojourn.internal.norevisit.NoRevisit;
import org.sojourn.internal.pathsum.Crossings;
import org.sojourn.internal.pathsum.Delays;
import org.sojourn.internal.pathsum.Trips;
import org.sojourn.internal.scenario.Scenario;
import org.sojourn.internal.steady.SteadyState;
import org.sojourn.internal.table.Figure;
import org.sojourn.internal.table.TableDraft;
import org.sojourn.internal.topology.Topology;
import org.sojourn.model.Lengths;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.result.DelayLaw;
import org.sojourn.result.ResultTable;
import org.sojourn.result.Trip;

/** The way of a probe between two nodes, link by link. */
final class ProbedTrip implements Trip {
    private final Delays delays;
    private final SteadyState state;
    private final Topology topology;
    private final Senders probe;
    private final Flows flows;

    /** Crossings per delivered packet, in the order in which a packet can first reach the links. */
    private final Map<Integer, Double> shares = new LinkedHashMap<>();

    private final int[] links;
    private final ResultTable summary;
    private final ResultTable hops;

    ProbedTrip(Delays delays, int source, int target, Progress progress) {
        this.delays = delays;
        state = delays.state();
        topology = state.topology();
        Scenario scenario = state.scenario();
        probe = new SenderList(target, priority(scenario.demands(), source, target)).add(source, 0, 0);
        flows = scenario.flowsOf(new ListedDemands(List.of(probe), 1, false));
        Trips trips = new Trips(delays, flows, true, progress);
        Flow flow = flows.toList(progress).get(0);
        NoRevisit.of(scenario.settings(), flows.demands())
                .ifPresentOrElse(
                        method -> method.expand(flow, progress, paths -> countCrossings(paths.flow(), progress)),
                        () -> countCrossings(flow, progress));
        links = shares.keySet().stream().mapToInt(link -> link).toArray();
        hops = hopTable();
        TableDraft table =
                new TableDraft(1, scenario.settings()).putEnds(scenario.network(), row -> source, row -> target);
        new TripColumns(table, trips.overall(), trips.sampledWalks()).putUsual();
        table.putStatus(trips.overall().totals()::status);
        boolean arrives = trips.overall().totals().counted(0) > 0;
        summary = table.put(
                        Figure.PROPAGATION,
                        arrives ? topology.nodeDelay(source) + total(this::propagation) : Double.NaN)
                .put(
                        Figure.TRANSMISSION,
                        arrives ? state.queues().service(source) + total(this::transmission) : Double.NaN)
                .put(Figure.QUEUEING, arrives ? state.queues().node(source).mean() + total(this::queueing) : Double.NaN)
                .build();
    }

    /** The probe takes the priority of the pair's first demand. */
    private static double priority(DemandSet demands, int source, int target) {
        return IntStream.range(0, demands.hasPriorities() ? demands.groups() : 0)
                .mapToObj(demands::group)
                .filter(group -> group.destination() == target
                        && IntStream.range(0, group.count()).anyMatch(i -> group.source(i) == source))
                .mapToDouble(Senders::priority)
                .findFirst()
                .orElse(Senders.USUAL_PRIORITY);
    }

    private void countCrossings(Flow flow, Progress progress) {
        new Crossings(flow, state.survival(), progress).ofSender(0, (link, sent, delivered) -> {
            if (delivered > 0) {
                shares.merge(link, delivered, Double::sum);
            }
        });
    }

    private ResultTable hopTable() {
        Network network = topology.network();
        return new TableDraft(topology.links(), state.scenario().settings())
                .putText("id", network::edgeId)
                .putEnds(network, network::source, network::target)
                .put(Figure.SHARE, link -> shares.getOrDefault(link, 0.0))
                .put(Figure.LATENCY, link -> propagation(link) + transmission(link) + queueing(link))
                .put(Figure.PROPAGATION, this::propagation)
                .put(Figure.TRANSMISSION, this::transmission)
                .put(Figure.QUEUEING, this::queueing)
                .select(links)
                .build();
    }

    private double total(IntToDoubleFunction part) {
        return shares.entrySet().stream()
                .mapToDouble(share -> share.getValue() * part.applyAsDouble(share.getKey()))
                .sum();
    }

    private double propagation(int link) {
        return topology.linkDelay().get(link) + topology.nodeDelay(topology.target(link));
    }

    private double transmission(int link) {
        return delays.transmission(link) + state.queues().service(topology.target(link));
    }

    private double queueing(int link) {
        return state.priorityRatio(link, probe.priority())
                        * state.queues().link(link).mean()
                + state.queues().node(topology.target(link)).mean();
    }

    @Override
    public ResultTable summary() {
        return summary;
    }

    @Override
    public ResultTable hops() {
        return hops;
    }

    @Override
    public int link(int row) {
        return links[row];
    }

    @Override
    public Optional<DelayLaw> delayLaw(Lengths lengths, Progress progress) {
        return Laws.ofProbe(state, flows, lengths, progress);
    }

    @Override
    public double[] hopLaw(Progress progress) {
        return Laws.hopsOfProbe(state, flows, progress);
    }
}
