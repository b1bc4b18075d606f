package org.sojourn.formats.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.placement.Neighbours;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.GraphTables;

/** The sentences that the account of every import has. */
public final class Account {
    private Account() {}

    /** Adds a network's account to its notes: what was read, a reader's own sentences, and what is missing. */
    public static void write(GraphTables graph, String format, List<String> sentences) {
        graph.note(headline(graph, format));
        sentences.forEach(graph::note);
        if (graph.edgeCount() > 0) {
            shape(graph).forEach(graph::note);
            Gaps.of(graph).sentences().forEach(graph::note);
        }
    }

    private static String headline(GraphTables graph, String format) {
        int demands = graph.demands().rowCount();
        if (graph.edgeCount() == 0 && demands > 0) {
            return "Read " + Wording.count(demands, "demand") + " from " + graph.name() + " (" + format + ").";
        }
        long oneWay =
                IntStream.range(0, graph.edgeCount()).filter(graph::isDirected).count();
        long twoWay = graph.edgeCount() - oneWay;
        List<String> parts = new ArrayList<>(List.of(Wording.count(graph.nodeCount(), "node")));
        if (twoWay > 0 || oneWay == 0) {
            parts.add(Wording.count(twoWay, "two-way link"));
        }
        if (oneWay > 0) {
            parts.add(Wording.count(oneWay, "one-way link"));
        }
        if (demands > 0) {
            parts.add(Wording.count(demands, "demand"));
        }
        String last = parts.remove(parts.size() - 1);
        return "Read " + String.join(", ", parts) + " and " + last + " from " + graph.name() + " (" + format + ").";
    }

    /** Tells of parallel links and separate parts. */
    private static List<String> shape(GraphTables graph) {
        List<String> sentences = new ArrayList<>();
        int parallel = new ParallelEdges(graph).extraCount();
        if (parallel > 0) {
            sentences.add("Parallel links are kept apart: " + Wording.count(parallel, "extra link") + ".");
        }
        int parts = new Neighbours(graph).components().size();
        if (parts > 1) {
            sentences.add("The network is in " + Wording.count(parts, "part") + " with no link between them.");
        }
        return sentences;
    }
}
