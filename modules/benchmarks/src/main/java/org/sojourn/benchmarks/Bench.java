package org.sojourn.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What every group of benchmarks needs: inputs, fresh processes and a table to print to. */
final class Bench {
    static final int REPEATS = Integer.getInteger("sojourn.repeats", 3);
    static final String USUAL_HEAP = "1500m";

    private final Path launcher;
    private final Path scripts;
    private final Path work;
    private boolean allMet = true;

    Bench(Path root, Path scripts) throws IOException, InterruptedException {
        this.scripts = scripts.toAbsolutePath().normalize();
        launcher = root.toAbsolutePath().resolve("sojourn");
        work = Files.createDirectories(root.toAbsolutePath().resolve("modules/benchmarks/target/work"));
        // The launcher builds on first use, which must not be timed.
        Command.run(new ProcessBuilder(launcher.toString(), "--version"), work).requireSuccess();
    }

    /** A file of the material that lies beside the scripts. */
    Path shared(String name) {
        return scripts.resolveSibling(name);
    }

    /** An empty or existing folder for inputs. */
    Path folder(String name) throws IOException {
        return Files.createDirectories(work.resolve(name));
    }

    /** The folder of a network from {@code workloads.py}. */
    Path workload(String kind, int nodes) throws IOException, InterruptedException {
        Path folder = work.resolve(kind + "-" + nodes);
        if (!Files.exists(folder.resolve("nodes.csv"))) {
            python("workloads.py", kind, Integer.toString(nodes), folder.toString());
        }
        return folder;
    }

    JsonObject peer(Path folder, String method) throws IOException, InterruptedException {
        return JsonParser.parseString(python("scipy_peer.py", folder.toString(), method))
                .getAsJsonObject();
    }

    private String python(String script, String... arguments) throws IOException, InterruptedException {
        List<String> words =
                new ArrayList<>(List.of("python3", "-B", scripts.resolve(script).toString()));
        words.addAll(List.of(arguments));
        return Command.run(new ProcessBuilder(words), work).requireSuccess().output;
    }

    /** Runs the command line once in a folder, with arguments that are separated by spaces. */
    WholeRun run(Path folder, String heap, String arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(launcher.toString()));
        words.addAll(List.of(arguments.split(" ")));
        Path results = work.resolve("results");
        words.addAll(List.of("--out", results.toString()));
        if (!words.contains("--write")) {
            words.addAll(List.of("--write", "csv"));
        }
        ProcessBuilder process = new ProcessBuilder(words).directory(folder.toFile());
        process.environment().put("SOJOURN_OPTS", "-Xmx" + heap);
        return new WholeRun(Command.run(process, work), results);
    }

    /** The run of median length. */
    WholeRun median(Path folder, String heap, String arguments) throws IOException, InterruptedException {
        List<WholeRun> runs = new ArrayList<>();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            runs.add(run(folder, heap, arguments));
            runs.get(repeat).command.requireSuccess();
        }
        runs.sort(Comparator.comparingDouble(run -> run.command.seconds));
        return runs.get(REPEATS / 2);
    }

    void heading(String title, String... columns) {
        System.out.println("\n" + title + "\n");
        row((Object[]) columns);
        System.out.println("|" + "---|".repeat(columns.length));
    }

    void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell ->
                        cell instanceof Double ? String.format(Locale.ROOT, "%.3g", (Double) cell) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    String verdict(boolean met) {
        allMet &= met;
        return met ? "met" : "MISSED";
    }

    boolean allMet() {
        return allMet;
    }
}
