package org.sojourn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.model.Demand;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.NodeProperty;

/** A network as plain lists, so that tests can build it, reorder it and work on it the slow way. */
final class Sketch {
    final List<Map<NodeProperty, Double>> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();

    Sketch(int size) {
        IntStream.range(0, size).forEach(node -> nodes.add(new EnumMap<>(NodeProperty.class)));
    }

    /** Returns a two-way ring with random one-way chords, among them parallel links and self-loops. */
    static Sketch ring(Random random, int size, int chords) {
        Sketch sketch = new Sketch(size);
        for (int node = 0; node < size; node++) {
            sketch.link(node, (node + 1) % size);
            sketch.link((node + 1) % size, node);
        }
        IntStream.range(0, chords).forEach(chord -> sketch.link(random.nextInt(size), random.nextInt(size)));
        return sketch;
    }

    Link link(int from, int to) {
        Link link = new Link(from, to, "e" + links.size());
        links.add(link);
        return link;
    }

    Sketch onLinks(LinkProperty property, DoubleSupplier value) {
        links.forEach(link -> link.set(property, value.getAsDouble()));
        return this;
    }

    Sketch onNodes(NodeProperty property, DoubleSupplier value) {
        nodes.forEach(node -> node.put(property, value.getAsDouble()));
        return this;
    }

    int size() {
        return nodes.size();
    }

    double node(int node, NodeProperty property) {
        return nodes.get(node).getOrDefault(property, 0.0);
    }

    /** Returns the chance that a walk by weights takes a link. */
    double share(Link link) {
        double total = from(link.from).stream()
                .mapToDouble(out -> out.get(LinkProperty.WEIGHT, 1))
                .sum();
        return (1 - node(link.from, NodeProperty.EXIT)) * link.get(LinkProperty.WEIGHT, 1) / total;
    }

    List<Link> from(int node) {
        return links.stream().filter(link -> link.from == node).collect(Collectors.toList());
    }

    /** Returns every path from one node to another that repeats no node. */
    List<List<Link>> simplePaths(int source, int target) {
        List<List<Link>> paths = new ArrayList<>();
        extend(new ArrayList<>(), source, target, new BitSet(), paths);
        return paths;
    }

    private void extend(List<Link> path, int node, int target, BitSet seen, List<List<Link>> paths) {
        if (node == target) {
            paths.add(List.copyOf(path));
            return;
        }
        seen.set(node);
        for (Link link : from(node)) {
            if (!seen.get(link.to)) {
                path.add(link);
                extend(path, link.to, target, seen, paths);
                path.remove(path.size() - 1);
            }
        }
        seen.clear(node);
    }

    List<Demand> randomDemands(Random random, int count, double largestRate) {
        Map<List<Integer>, Demand> demands = new LinkedHashMap<>();
        while (demands.size() < count) {
            int source = random.nextInt(size());
            int target = (source + 1 + random.nextInt(size() - 1)) % size();
            demands.put(
                    List.of(source, target),
                    Demand.packets("" + source, "" + target, largestRate * (0.1 + 0.9 * random.nextDouble())));
        }
        return new ArrayList<>(demands.values());
    }

    Network build() {
        return build(items -> {});
    }

    Network buildShuffled(Random random) {
        return build(items -> Collections.shuffle(items, random));
    }

    private Network build(Consumer<List<?>> reorder) {
        List<Integer> nodeOrder = IntStream.range(0, size()).boxed().collect(Collectors.toList());
        List<Link> linkOrder = new ArrayList<>(links);
        reorder.accept(nodeOrder);
        reorder.accept(linkOrder);
        NetworkBuilder builder = Network.builder();
        for (int node : nodeOrder) {
            NetworkBuilder.Node added = builder.node("" + node);
            nodes.get(node).forEach(added::set);
        }
        for (Link link : linkOrder) {
            NetworkBuilder.Edge added =
                    builder.directed("" + link.from, "" + link.to).id(link.id);
            link.values.forEach(added::set);
        }
        return builder.build();
    }

    static final class Link {
        final int from;
        final int to;
        final String id;
        private final Map<LinkProperty, Double> values = new EnumMap<>(LinkProperty.class);

        Link(int from, int to, String id) {
            this.from = from;
            this.to = to;
            this.id = id;
        }

        Link set(LinkProperty property, double value) {
            values.put(property, value);
            return this;
        }

        double get(LinkProperty property, double absent) {
            return values.getOrDefault(property, absent);
        }
    }
}
