package org.sojourn.benchmarks;

import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.model.Demands;
import org.sojourn.model.Lengths;
import org.sojourn.model.Progress;
import org.sojourn.model.Routing;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;
import org.sojourn.result.DelayLaw;
import org.sojourn.result.Result;

/** What a user repeats on a backbone with all-pairs ECMP at a load of 0.7. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method before any benchmark.
public class Steps {
    private static final int CURVE_POINTS = 200;
    private static final double PACKET_HOPS = 5e6;

    @Param("edges.csv")
    public String edges = "";

    private final Random random = new Random(1);
    private Analysis analysis;

    @Setup
    public void analyze() {
        Settings settings = Settings.defaults()
                .with(Setting.ROUTING, Routing.ECMP)
                .with(Setting.DEMANDS, Demands.uniform())
                .with(Setting.LOAD, 0.7);
        Job job = new Job(CsvGraphs.read(Source.of(Path.of(edges)), null), Options.NONE);
        analysis = Sojourn.analyze(job.bind().network(), settings);
    }

    @Benchmark
    public double drawCurve() {
        int half = analysis.network().nodeCount() / 2;
        DelayLaw law = analysis.trip(
                        Integer.toString(random.nextInt(half)),
                        Integer.toString(half + random.nextInt(half)),
                        Progress.NONE)
                .delayLaw(Lengths.KEPT, Progress.NONE)
                .orElseThrow();
        double end = law.quantile(0.999);
        return IntStream.rangeClosed(1, CURVE_POINTS)
                .mapToDouble(point -> law.tail(end * point / CURVE_POINTS))
                .sum();
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Dsojourn.threads=1")
    public Result simulate() {
        long packets = (long) (PACKET_HOPS / analysis.summary().number("hops", 0));
        return Sojourn.simulate(analysis.network(), analysis.settings().with(Setting.PACKETS, packets), Progress.NONE);
    }
}
