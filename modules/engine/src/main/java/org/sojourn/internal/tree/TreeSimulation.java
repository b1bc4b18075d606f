package org.sojourn.internal.tree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.internal.sample.RandomStream;
import org.sojourn.internal.sample.Tally;
import org.sojourn.internal.work.IntList;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.model.Sources;

/**
 * Simulates each node's reduced model on its own, for as long as that node needs. A run is many independent
 * replications, because periodic sources never forget their phases.
 */
final class TreeSimulation {
    /** Receives a node's measurements, from any thread. */
    interface Receiver {
        void accept(int node, Meter smoothed, Meter unsmoothed);
    }

    /** The queues that packets may pass in all, for each packet of the setting: usually, and at most. */
    private static final double USUAL_WORK = 20;

    private static final double MOST_WORK = 300;
    private static final double FEWEST_PACKETS = 20_000;
    /** A run lasts this many times the time that its slowest queue takes to forget its state. */
    private static final double MEMORIES = 2000;

    /** Where there is work to spare, slow queues get runs up to this many times longer. */
    private static final double MOST_LENGTHENING = 10;

    private static final double WARM_UP = 0.25;
    /** Streams are pulled through the stages by recursion. */
    private static final int DEEPEST = 500;

    private static final int PACKETS_PER_CHECK = 0xffff;

    private final Stages stages;
    private final Settings settings;
    private final Emission emission;
    private final Sources.Kind kind;
    private final int[] nodes;
    private final double[] passes;
    private final int[] depth;
    private final double[] memory;
    private final double[] packets;

    /** The sources and queues of each Poisson model, all of which every replication sets up. */
    private final double[] parts;

    private final double leastWork;

    TreeSimulation(Stages stages, Settings settings, int[] wanted) {
        this.stages = stages;
        this.settings = settings;
        this.emission = Emission.of(settings.get(Setting.SOURCES));
        this.kind = settings.get(Setting.SOURCES).kind();
        this.parts = new double[stages.nodes];
        this.passes = new double[stages.nodes];
        this.depth = new int[stages.nodes];
        this.memory = new double[stages.nodes];
        this.packets = new double[stages.nodes];
        measureModels();
        int[] shallow =
                IntStream.of(wanted).filter(node -> depth[node] <= DEEPEST).toArray();
        this.leastWork = IntStream.of(wanted)
                .mapToDouble(node -> fewestPackets(node) * work(node))
                .sum();
        this.nodes = fits() ? shallow : busiest(shallow);
        shareOutPackets();
    }

    /** Finds how many queues a packet of each model passes, and for how many milliseconds the model remembers. */
    private void measureModels() {
        double[] variability = Arrays.stream(stages.own)
                .map(rate -> rate * emission.dispersion(rate))
                .toArray();
        stages.accumulate(variability);
        for (int node : stages.forest.order) {
            if (!stages.isBusy(node)) {
                continue;
            }
            double idle = 1 - stages.load(node);
            double service = stages.service[node];
            double own = Math.max(1, variability[node] * service) * service / (idle * idle);
            if (kind == Sources.Kind.PERIODIC) {
                // A busy period ends once every source has had its turn.
                own = Math.min(own, (stages.sources[node] + stages.streams[node]) * service / idle / 10);
            }
            memory[node] = Math.max(memory[node], Math.max(own, emission.memory()));
            passes[node] = 1 + passes[node] / stages.rate[node];
            parts[node]++;
            int next = stages.nextQueue[node];
            if (next != Forest.NONE) {
                boolean alone = stages.isBottleneck(node);
                passes[next] += stages.rate[node] * (alone ? 1 : passes[node]);
                parts[next] += 1 + (alone ? 0 : parts[node]);
                depth[next] = Math.max(depth[next], 1 + (alone ? 0 : depth[node]));
                memory[next] = Math.max(memory[next], alone ? own : memory[node]);
            }
        }
    }

    private double work(int node) {
        return passes[node] + (needsUnsmoothed(node) ? 1 : 0);
    }

    private boolean needsUnsmoothed(int node) {
        return (depth[node] > 0 && kind != Sources.Kind.POISSON) || stages.streams[node] > 0;
    }

    private double fewestPackets(int node) {
        return Math.max(
                FEWEST_PACKETS,
                2.0 * Tally.BATCHES * (kind == Sources.Kind.POISSON ? parts[node] : stages.sources[node]));
    }

    private double longEnough(int node) {
        return MEMORIES * memory[node] * stages.rate[node];
    }

    /** Chooses the nodes of highest load that the usual work is enough for. */
    private int[] busiest(int[] wanted) {
        double left = USUAL_WORK * settings.get(Setting.PACKETS);
        IntList chosen = new IntList();
        for (int node : IntStream.of(wanted)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> -stages.load(node)))
                .collect(Collectors.toList())) {
            double cost = Math.max(fewestPackets(node), longEnough(node)) * work(node);
            if (cost <= left) {
                chosen.add(node);
                left -= cost;
            }
        }
        return chosen.toArray();
    }

    private void shareOutPackets() {
        double asked = (double) settings.get(Setting.PACKETS);
        double usual = Math.min(
                fits() ? asked : 0,
                USUAL_WORK * asked / IntStream.of(nodes).mapToDouble(this::work).sum());
        double needed = IntStream.of(nodes)
                .mapToDouble(node -> longEnough(node) * work(node))
                .sum();
        double lengthening = Math.max(1, Math.min(fits() ? MOST_LENGTHENING : 1, USUAL_WORK * asked / needed));
        double total = 0;
        for (int node : nodes) {
            packets[node] = Math.max(Math.max(usual, fewestPackets(node)), lengthening * longEnough(node));
            total += packets[node] * work(node);
        }
        // The longest runs are cut first, so that one queue near a load of 1 does not starve the others.
        for (double cap = Arrays.stream(packets).max().orElse(0); total > mostWork() && cap > 1; cap /= 2) {
            total = 0;
            for (int node : nodes) {
                packets[node] = Math.max(fewestPackets(node), Math.min(packets[node], cap / 2));
                total += packets[node] * work(node);
            }
        }
    }

    private double mostWork() {
        return MOST_WORK * Math.max(FEWEST_PACKETS, (double) settings.get(Setting.PACKETS));
    }

    /** Returns whether the packets that were asked for are enough to give every node a useful run. */
    boolean fits() {
        return leastWork <= mostWork();
    }

    /** Returns the least setting for the packets at which the simulation fits. */
    long packetsNeeded() {
        return (long) Math.ceil(leastWork / MOST_WORK);
    }

    /** Returns the nodes whose runs are too short to forget their empty start. */
    int[] tooShort() {
        return IntStream.of(nodes)
                .filter(node -> packets[node] < longEnough(node) / 5)
                .toArray();
    }

    void run(Progress progress, Receiver receiver) {
        AtomicInteger done = new AtomicInteger();
        Parallel.run(nodes.length, i -> {
            int node = nodes[i];
            Meter smoothed = measure(node, false, progress);
            receiver.accept(node, smoothed, needsUnsmoothed(node) ? measure(node, true, progress) : smoothed);
            progress.report("Simulating the tree's nodes", (double) done.incrementAndGet() / nodes.length);
        });
    }

    private Meter measure(int node, boolean direct, Progress progress) {
        ReducedModel model = new ReducedModel(stages, emission, node, direct, kind == Sources.Kind.POISSON);
        Meter meter =
                new Meter(stages.service[node], settings.find(Setting.OVERFLOW).orElse(Long.MAX_VALUE));
        double perBatch = packets[node] / stages.rate[node] / Tally.BATCHES;
        int replications = 1;
        if (kind == Sources.Kind.PERIODIC || stages.streams[node] > 1) {
            double shortest = Math.max(
                    MEMORIES / Tally.BATCHES * memory[node] * (1 + depth[node]),
                    2.0 * (stages.sources[node] + stages.streams[node]) / stages.rate[node]);
            replications = (int) Math.max(1, perBatch / shortest);
        }
        double length = perBatch / replications;
        RandomStream random = new RandomStream(settings.get(Setting.SEED), node);
        for (long run = 0; run < (long) Tally.BATCHES * replications; run++) {
            progress.checkCancelled();
            DoubleSupplier arrivals = model.arrivals(random);
            int[] count = {0};
            DoubleSupplier watched = () -> {
                if ((++count[0] & PACKETS_PER_CHECK) == 0) {
                    progress.checkCancelled();
                }
                return arrivals.getAsDouble();
            };
            meter.run(watched, (int) (run / replications), WARM_UP * length, (1 + WARM_UP) * length);
        }
        return meter;
    }
}
