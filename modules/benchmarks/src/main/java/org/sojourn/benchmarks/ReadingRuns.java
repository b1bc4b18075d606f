package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/** How reading each kind of file grows from a usual size to ten times that. */
final class ReadingRuns {
    private static final int NODES = 10_000;
    private static final int HOPS = 12;
    private static final String CHEAP = " --routing shortest --metric hops --write summary";

    private final Bench bench;
    private final Growth growth;

    private ReadingRuns(Bench bench) {
        this.bench = bench;
        growth = new Growth(bench, "read");
    }

    static void measure(Bench bench) throws IOException, InterruptedException {
        ReadingRuns runs = new ReadingRuns(bench);
        for (InputFormat format : InputFormat.ALL) {
            String to = " --to " + (format.file.startsWith("caida") ? "0" : "n0");
            runs.grow(
                    format.file,
                    "links",
                    InputFormat.LINKS_PER_NODE * NODES,
                    format.file + to + CHEAP,
                    (links, folder) -> format.write(links / InputFormat.LINKS_PER_NODE, folder));
        }
        runs.grow(
                "project.gephi",
                "links",
                InputFormat.LINKS_PER_NODE * NODES,
                "project.gephi --to n0" + CHEAP,
                ReadingRuns::project);
        runs.grow("traceroute text", "traces", 1000, "traces.txt --write summary", ReadingRuns::traces);
        runs.grow("RIPE Atlas", "traces", 1000, "traces.jsonl --write summary", ReadingRuns::traces);
        runs.grow("demand list", "pairs", 50_000, "star.csv --demands list.csv" + CHEAP, ReadingRuns::pairs);
        runs.grow("demand matrix", "pairs", 50_000, "star.csv --demands matrix.csv" + CHEAP, ReadingRuns::pairs);
        runs.grow(
                "routing tables",
                "pairs",
                50_000,
                "star.csv --to 1 --routes routes.csv --write summary",
                ReadingRuns::pairs);
    }

    private void grow(String job, String unit, int size, String arguments, Writer writer)
            throws IOException, InterruptedException {
        growth.measure(job, size, unit, "analyze " + arguments, 64, 256, count -> {
            Path folder = bench.folder("reading");
            writer.write(count, folder);
            return folder;
        });
    }

    /** Has Gephi import a GEXF file and save it. */
    private static void project(int links, Path folder) throws IOException {
        InputFormat.GEXF.write(links / InputFormat.LINKS_PER_NODE, folder);
        ProjectController projects = Lookup.getDefault().lookup(ProjectController.class);
        ImportController imports = Lookup.getDefault().lookup(ImportController.class);
        projects.newProject();
        imports.process(
                imports.importFile(folder.resolve(InputFormat.GEXF.file).toFile()),
                new DefaultProcessor(),
                projects.getCurrentWorkspace());
        // Gephi saves only over a file that exists.
        projects.saveProject(
                projects.getCurrentProject(),
                Files.writeString(folder.resolve("project.gephi"), "").toFile());
        projects.closeCurrentProject();
    }

    /** Traces from 20 probes, which branch out like a tree and are timed with noise. */
    private static void traces(int count, Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        StringBuilder json = new StringBuilder();
        for (int trace = 0; trace < count; trace++) {
            text.append("traceroute to far\n");
            json.append("{\"prb_id\":").append(trace % 20).append(",\"result\":[");
            for (int hop = 1; hop <= HOPS; hop++) {
                int router = trace >> (HOPS - hop);
                String address = "2001:db8::" + hop + ":" + router;
                double time = (50 * hop + random.nextInt(80)) / 10.0;
                text.append(hop + "  " + address + "  " + time + " ms  " + (time + 1) + " ms\n");
                json.append((hop > 1 ? "," : "") + "{\"hop\":" + hop + ",\"result\":[{\"from\":\"" + address
                        + "\",\"rtt\":" + time + "}]}");
            }
            json.append("]}\n");
        }
        Files.writeString(folder.resolve("traces.txt"), text);
        Files.writeString(folder.resolve("traces.jsonl"), json);
    }

    /** A star, with a demand and a route for every pair of its nodes. */
    private static void pairs(int count, Path folder) throws IOException {
        Random random = new Random(1);
        int nodes = (int) Math.sqrt(count);
        StringBuilder star = new StringBuilder("source,target,type\n");
        StringBuilder list = new StringBuilder("source,target,rate\n");
        StringBuilder routes = new StringBuilder("node,destination,next\n");
        StringBuilder header = new StringBuilder();
        StringBuilder matrix = new StringBuilder();
        for (int from = 0; from < nodes; from++) {
            star.append(from > 0 ? "0," + from + ",Undirected\n" : "");
            header.append(',').append(from);
            matrix.append('\n').append(from);
            for (int to = 0; to < nodes; to++) {
                String rate = random.nextInt(100) + "." + (100 + random.nextInt(900));
                matrix.append(',').append(rate);
                list.append(from + "," + to + "," + rate + "\n");
                routes.append(from == to ? "" : from + "," + to + "," + (from == 0 ? to : 0) + "\n");
            }
        }
        Files.writeString(folder.resolve("star.csv"), star);
        Files.writeString(folder.resolve("list.csv"), list);
        Files.writeString(folder.resolve("routes.csv"), routes);
        Files.writeString(folder.resolve("matrix.csv"), header.append(matrix).append('\n'));
    }

    private interface Writer {
        void write(int size, Path folder) throws IOException;
    }
}
