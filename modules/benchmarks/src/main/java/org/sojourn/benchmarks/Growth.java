package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** A table of one stage's time and the process's peak memory, at a usual size and at ten times that. */
final class Growth {
    private final Bench bench;
    private final String stage;

    Growth(Bench bench, String stage) {
        this.bench = bench;
        this.stage = stage;
        bench.heading(
                "Seconds to " + stage + ", and the peak memory of the process, in MB, under a limit on the heap",
                "job",
                "size",
                "time",
                "peak",
                "limit",
                "at ten times: time",
                "peak",
                "limit",
                "growth");
    }

    void measure(String job, int size, String unit, String arguments, int heap, int tenfoldHeap, Inputs inputs)
            throws IOException, InterruptedException {
        WholeRun usual = bench.run(inputs.folder(size), heap + "m", arguments);
        WholeRun tenfold = bench.run(inputs.folder(10 * size), tenfoldHeap + "m", arguments);
        double growth = seconds(tenfold) / seconds(usual);
        bench.row(
                job,
                String.format(Locale.ROOT, "%,d %s", size, unit),
                seconds(usual),
                usual.command.peakMegabytes,
                heap,
                seconds(tenfold),
                tenfold.command.peakMegabytes,
                tenfoldHeap,
                Double.isNaN(growth)
                        ? bench.verdict(false) + ": "
                                + (usual.command.errors + tenfold.command.errors).replace('\n', ' ')
                        : growth);
    }

    private double seconds(WholeRun run) {
        return run.command.status == 0 ? run.seconds(stage) : Double.NaN;
    }

    /** Makes a job's files. */
    interface Inputs {
        Path folder(int size) throws IOException, InterruptedException;
    }
}
