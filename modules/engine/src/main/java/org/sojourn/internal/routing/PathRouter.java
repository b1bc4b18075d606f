package org.sojourn.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.internal.chain.Chain;
import org.sojourn.internal.demand.Senders;
import org.sojourn.internal.topology.Topology;
import org.sojourn.internal.work.IntList;
import org.sojourn.internal.work.Words;
import org.sojourn.model.ExplicitPath;

/** Explicit paths. Each has states of its own, so that paths which cross do not exchange packets. */
final class PathRouter {
    private final Map<List<Integer>, List<Path>> paths = new HashMap<>();

    PathRouter(Topology topology, List<ExplicitPath> given) {
        for (ExplicitPath path : given) {
            String where = "The path " + Words.quote(path.toString());
            int[] nodes = path.nodes().stream()
                    .mapToInt(name -> topology.network().requireNode(name, where))
                    .toArray();
            Step[] steps = new Step[nodes.length - 1];
            Arrays.setAll(steps, i -> Step.of(topology, nodes[i], nodes[i + 1], Optional.empty(), () -> where));
            if (path.share() > 0 && steps.length > 0) {
                paths.computeIfAbsent(List.of(nodes[0], nodes[steps.length]), pair -> new ArrayList<>())
                        .add(new Path(
                                steps,
                                path.share(),
                                Arrays.stream(nodes).distinct().count() < nodes.length));
            }
        }
    }

    Chain route(Topology topology, Senders senders) {
        Chain chain = new Chain(0, 0);
        int arrived = chain.addState(senders.destination(), 1, 0);
        for (int sender = 0; sender < senders.count(); sender++) {
            int source = senders.source(sender);
            if (source == senders.destination()) {
                chain.addEntry(arrived);
                continue;
            }
            Split first = new Split();
            IntList second = new IntList();
            for (Path path : paths.getOrDefault(List.of(source, senders.destination()), List.of())) {
                first.add(path.steps[0], path.share);
                second.add(addAfterFirstStep(topology, chain, path, arrived));
            }
            chain.addEntry(first.addState(topology, chain, source, second::get));
        }
        return chain;
    }

    private static int addAfterFirstStep(Topology topology, Chain chain, Path path, int arrived) {
        if (path.repeatsNodes) {
            chain.markRepeatsNodes();
        }
        int state = arrived;
        for (int i = path.steps.length - 1; i > 0; i--) {
            int after = state;
            state = chain.addState(path.steps[i - 1].next(), 0, path.steps[i].isCut(topology) ? 1 : 0);
            path.steps[i].addArcs(topology, chain, after, 1);
        }
        return state;
    }

    private static final class Path {
        private final Step[] steps;
        private final double share;
        private final boolean repeatsNodes;

        Path(Step[] steps, double share, boolean repeatsNodes) {
            this.steps = steps;
            this.share = share;
            this.repeatsNodes = repeatsNodes;
        }
    }
}
