package org.sojourn.formats.internal.topology;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.draft.Positions;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.internal.topology.GreatCircle;

/** What TopoHub adds to node-link JSON: lengths in km, and a demand matrix. */
final class TopoHub {
    /** Positions are rounded to a hundredth of a degree, which moves a link's ends by up to this much. */
    private static final double ROUNDING_KM = 2;

    private TopoHub() {}

    /**
     * Gives each link the delay of its length, where the lengths are real, and tells whether the positions are degrees.
     * NetworkX's layouts also write "pos", so only lengths that agree with it show what it is.
     */
    static boolean readLengths(Draft draft, Positions positions) {
        GraphTables graph = draft.graph();
        Column dist = graph.edges().find("dist");
        if (dist == null || positions.size() == 0) {
            return false;
        }
        double[] lengths = IntStream.range(0, graph.edgeCount())
                .mapToDouble(link -> dist.isNumber(link) ? dist.number(link) : Numerals.parse(dist.text(link)))
                .toArray();
        boolean degrees = positions.looksLikeDegrees() && agree(graph, lengths, positions::kilometres);
        if (degrees || agree(graph, lengths, positions::straightLine)) {
            if (RoleGuess.of(Role.EDGE_DELAY, graph, RoleMapping.GUESSED).column() == null) {
                IntStream.range(0, graph.edgeCount())
                        .filter(link -> !Double.isNaN(lengths[link]))
                        .forEach(link -> draft.setDelay(link, lengths[link] * GreatCircle.MILLIS_PER_KM));
                draft.note("A link's dist was taken as km, and gives its delay at 5 µs per km.");
            }
        } else {
            draft.note("The lengths in dist are not used: they do not fit the positions as places on Earth"
                    + " or in a plane.");
        }
        return degrees;
    }

    private static boolean agree(GraphTables graph, double[] lengths, ToDoubleBiFunction<Integer, Integer> distance) {
        long agreeing = IntStream.range(0, graph.edgeCount())
                .filter(link -> Math.abs(distance.applyAsDouble(graph.source(link), graph.target(link)) - lengths[link])
                        <= ROUNDING_KM + 0.01 * lengths[link])
                .count();
        return 2 * agreeing > Arrays.stream(lengths).filter(Double::isFinite).count();
    }

    /** Reads demands[source][target]. TopoHub's own loads send each of them both ways. */
    static void readDemands(List<Element> rows, Draft draft, boolean topoHub) {
        GraphTables graph = draft.graph();
        boolean bothWays = topoHub && graph.edgeCount() > 0 && !graph.isDirected(0);
        for (Element row : rows) {
            for (Element cell : row.children()) {
                for (String end : List.of(row.name(), cell.name())) {
                    if (graph.findNode(end) < 0) {
                        throw cell.error("expected demands[source][target] by node id, but " + Wording.quote(end)
                                + " is not the id of any node.");
                    }
                }
                double rate = Numerals.amount(cell.text(), "the demand", cell::error);
                graph.demands().setLine(graph.addPacketDemand(row.name(), cell.name(), rate), cell.line());
                if (bothWays) {
                    graph.demands().setLine(graph.addPacketDemand(cell.name(), row.name(), rate), cell.line());
                }
            }
        }
        if (graph.demands().rowCount() > 0) {
            draft.note("The demands have no unit, and were taken as packets/s"
                    + (bothWays ? ", each sent both ways as TopoHub does." : "."));
        }
    }
}
