package org.sojourn.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs groups of benchmarks and prints a Markdown table for each. Exits with 1 if any target is missed. */
public final class Benchmarks {
    private static final List<String> USUAL = List.of("peer", "hard", "targets", "warm", "slider");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Group> groups = new LinkedHashMap<>();
        groups.put("peer", PeerRuns::measure);
        groups.put("hard", HardRuns::measure);
        groups.put("targets", TargetRuns::measure);
        groups.put("warm", WarmRuns::measure);
        groups.put("slider", SliderRuns::measure);
        groups.put("gephi", GephiColumns::measure);
        groups.put("limits", LimitRuns::measure);
        groups.put("percentiles", PercentileRuns::measure);
        groups.put("cancel", CancelRuns::measure);
        groups.put("refine", RefineRuns::measure);
        groups.put("accuracy", AccuracyRuns::measure);
        groups.put("layout", LayoutRuns::measure);
        List<String> words = List.of(arguments);
        List<String> chosen = words.size() > 1 ? words.subList(1, words.size()) : USUAL;
        if (words.isEmpty()
                || !Files.exists(Path.of(words.get(0), "scipy_peer.py"))
                || !groups.keySet().containsAll(chosen)) {
            System.err.println("Usage: run BENCH_FOLDER [" + String.join("|", groups.keySet()) + " ...]\n"
                    + "BENCH_FOLDER holds workloads.py and scipy_peer.py. -Dsojourn.repeats=N in JAVA_TOOL_OPTIONS sets"
                    + " the runs behind each median.");
            System.exit(2);
        }
        // Gephi's log would land in the middle of the tables.
        Logger.getLogger("").setLevel(Level.OFF);
        Bench bench = new Bench(Path.of(System.getProperty("sojourn.root", ".")), Path.of(words.get(0)));
        for (String name : chosen) {
            Objects.requireNonNull(groups.get(name)).measure(bench);
        }
        System.exit(bench.allMet() ? 0 : 1);
    }

    private interface Group {
        void measure(Bench bench) throws Exception;
    }
}
