package org.sojourn.formats.internal.topology;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.bind.Problem;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.result.Analysis;
import org.sojourn.testing.Prerequisites;

/** Small networks of each format, and ways to look at what was read from them. */
public final class Fixtures {
    private Fixtures() {}

    public static Path path(String name) {
        return Prerequisites.repository("modules/formats/src/test/resources/topologies")
                .resolve(name);
    }

    public static GraphTables read(String... names) {
        return Topologies.read(
                Arrays.stream(names).map(name -> Source.of(path(name))).collect(Collectors.toList()));
    }

    public static GraphTables parse(String name, String content) {
        return Topologies.read(List.of(Source.of(name, content)));
    }

    public static String text(String name) throws IOException {
        return Files.readString(path(name));
    }

    /** Returns a column's cells, separated by commas. */
    public static String cells(Table table, String id) {
        Column column = table.find(id);
        return column == null
                ? "absent"
                : IntStream.range(0, table.rowCount()).mapToObj(column::text).collect(Collectors.joining(","));
    }

    /** Returns the edges as "a>b" or "a-b", separated by commas. */
    public static String edges(GraphTables graph) {
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> graph.nodeId(graph.source(edge))
                        + (graph.isDirected(edge) ? ">" : "-")
                        + graph.nodeId(graph.target(edge)))
                .collect(Collectors.joining(","));
    }

    public static void assertNoted(GraphTables graph, String words) {
        assertTrue(graph.notes().stream().anyMatch(note -> note.contains(words)), () -> words + " in " + graph.notes());
    }

    public static Analysis analyze(GraphTables graph, Options options) {
        Problem problem = new Job(graph, options).bind();
        return Sojourn.analyze(problem.network(), problem.settings());
    }
}
