package org.sojourn.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.sojourn.model.Network;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;

/** A result as a graph shows it: a column with a row for each node, or for each edge and not each link. */
public final class ElementColumn {
    private static final Set<String> PART_OF_THE_GRAPH = Set.of("id", "label", "source", "target");
    private static final Set<String> BY_DIRECTION = Set.of("traffic", "utilization", "latency");

    private final ResultColumn origin;
    private final String direction;
    private final IntToDoubleFunction numbers;
    private final IntFunction<String> texts;

    private ElementColumn(
            ResultColumn origin, String direction, IntToDoubleFunction numbers, IntFunction<String> texts) {
        this.origin = origin;
        this.direction = direction;
        this.numbers = numbers;
        this.texts = texts;
    }

    public static List<ElementColumn> ofNodes(Result result) {
        List<ElementColumn> columns = new ArrayList<>();
        for (ResultColumn column : result.nodes().columns()) {
            if (!PART_OF_THE_GRAPH.contains(column.name())) {
                columns.add(new ElementColumn(column, "", column::number, column::text));
            }
        }
        return columns;
    }

    /** Returns the edges' columns. An undirected edge joins its two links, and shows a few values for each. */
    public static List<ElementColumn> ofEdges(Result result) {
        Network network = result.network();
        int[] forward = new int[network.edgeCount()];
        int[] backward = new int[network.edgeCount()];
        for (int link = network.linkCount() - 1; link >= 0; link--) {
            forward[network.edge(link)] = link;
            backward[network.edge(link)] = network.opposite(link);
        }
        List<ElementColumn> columns = new ArrayList<>();
        for (ResultColumn column : result.links().columns()) {
            if (!PART_OF_THE_GRAPH.contains(column.name())) {
                columns.add(joined(column, forward, backward));
            }
            if (network.linkCount() > network.edgeCount() && BY_DIRECTION.contains(column.name())) {
                columns.add(oneWay(column, "forward", forward));
                columns.add(oneWay(column, "backward", backward));
            }
        }
        return columns;
    }

    private static ElementColumn joined(ResultColumn column, int[] forward, int[] backward) {
        return new ElementColumn(
                column,
                "",
                edge -> backward[edge] < 0
                        ? column.number(forward[edge])
                        : column.numberOfBoth(forward[edge], backward[edge]),
                edge -> backward[edge] < 0
                        ? column.text(forward[edge])
                        : column.textOfBoth(forward[edge], backward[edge]));
    }

    private static ElementColumn oneWay(ResultColumn column, String direction, int[] links) {
        return new ElementColumn(
                column,
                direction,
                edge -> links[edge] < 0 ? Double.NaN : column.number(links[edge]),
                edge -> links[edge] < 0 ? "" : column.text(links[edge]));
    }

    /** Returns the name of the result's column that this one shows: "latency" for "latency_forward" too. */
    public String resultName() {
        return origin.name();
    }

    public String name() {
        return direction.isEmpty() ? origin.name() : origin.name() + "_" + direction;
    }

    public String title() {
        String title = origin.title();
        int unit = title.contains(" (") ? title.lastIndexOf(" (") : title.length();
        return direction.isEmpty() ? title : title.substring(0, unit) + " " + direction + title.substring(unit);
    }

    public boolean isText() {
        return origin.measure() == Measure.TEXT;
    }

    /** Returns a node's or an edge's number, or NaN. */
    public double number(int row) {
        return numbers.applyAsDouble(row);
    }

    /** Returns a node's or an edge's text; empty if it has none. */
    public String text(int row) {
        return texts.apply(row);
    }
}
