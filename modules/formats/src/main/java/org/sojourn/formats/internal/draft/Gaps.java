package org.sojourn.formats.internal.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;

/** The links of a network that have no speed, and those that have no length: neither a delay nor two placed ends. */
public final class Gaps {
    private final GraphTables graph;
    private final int[] withoutSpeed;
    private final int[] withoutLength;
    private final int withoutCoordinates;

    private Gaps(GraphTables graph) {
        this.graph = graph;
        IntPredicate speed = filled(Role.EDGE_CAPACITY);
        IntPredicate delay = filled(Role.EDGE_DELAY);
        IntPredicate placed = filled(Role.NODE_LATITUDE).and(filled(Role.NODE_LONGITUDE));
        withoutSpeed =
                IntStream.range(0, graph.edgeCount()).filter(speed.negate()).toArray();
        withoutLength = IntStream.range(0, graph.edgeCount())
                .filter(edge ->
                        !delay.test(edge) && !(placed.test(graph.source(edge)) && placed.test(graph.target(edge))))
                .toArray();
        withoutCoordinates = (int)
                IntStream.range(0, graph.nodeCount()).filter(placed.negate()).count();
    }

    public static Gaps of(GraphTables graph) {
        return new Gaps(graph);
    }

    private IntPredicate filled(Role role) {
        Column column = RoleGuess.of(role, graph, RoleMapping.GUESSED).column();
        return row -> column != null && !column.isEmpty(row);
    }

    /** Counts the links without a speed where others have one, and otherwise returns 0. */
    public int missingSpeeds() {
        return withoutSpeed.length == graph.edgeCount() ? 0 : withoutSpeed.length;
    }

    /** Counts the links without a length where others have one, and otherwise returns 0. */
    public int missingLengths() {
        return withoutLength.length == graph.edgeCount() ? 0 : withoutLength.length;
    }

    /** Returns the rows of the edges without a length. */
    public int[] edgesWithoutLength() {
        return withoutLength.clone();
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (missingSpeeds() > 0) {
            sentences.add(
                    "No speed is given for " + ofLinks(missingSpeeds()) + ": without a default they have no queue.");
        } else if (withoutSpeed.length > 0) {
            sentences.add("No link has a speed, so none has a queue.");
        }
        if (withoutCoordinates > 0 && withoutCoordinates < graph.nodeCount()) {
            sentences.add("No coordinates are given for " + share(withoutCoordinates, graph.nodeCount(), "node") + ".");
        }
        if (missingLengths() > 0) {
            sentences.add("No length or delay is known for " + ofLinks(missingLengths())
                    + ": without a default they add no" + " propagation delay.");
        } else if (withoutLength.length > 0) {
            sentences.add("No link has a length or a delay.");
        }
        return sentences;
    }

    private String ofLinks(int count) {
        return share(count, graph.edgeCount(), "link");
    }

    private static String share(int count, int total, String noun) {
        return String.format(Locale.ROOT, "%,d of %s", count, Wording.count(total, noun));
    }
}
