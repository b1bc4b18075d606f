package org.sojourn.formats.internal.topology;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.draft.Positions;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.model.InputException;

/** What an SNDlib network means, whether it was written in the native form or in XML. */
final class Sndlib {
    private static final Map<String, String> UNITS = Map.of(
            "BITSPERSEC",
            "bit/s",
            "BITPERSEC",
            "bit/s",
            "KBITPERSEC",
            "kbit/s",
            "MBITPERSEC",
            "Mbit/s",
            "GBITPERSEC",
            "Gbit/s");
    /** With this many places, fractions all below .60 come by chance less than once in a thousand files. */
    private static final int PLACES_THAT_SHOW_MINUTES = 8;

    private final Source source;
    private final Draft draft;
    private final Positions positions = new Positions();
    private final Map<Integer, Double> installed = new LinkedHashMap<>();
    private @Nullable String unit;
    private boolean pixels;

    Sndlib(Source source) {
        this.source = source;
        draft = new Draft(source);
    }

    void meta(String key, String value, int line) {
        if (key.equals("unit") && !value.isEmpty()) {
            unit = UNITS.get(value.toUpperCase(Locale.ROOT));
            if (unit == null) {
                throw source.error(
                        line,
                        "expected a unit such as MBITPERSEC or BITSPERSEC but found " + Wording.quote(value) + ".");
            }
        }
        pixels |= value.toLowerCase(Locale.ROOT).contains("arbitrar");
    }

    void positionsArePixels() {
        pixels = true;
    }

    int node(String id, int line) {
        int node = draft.declareNode(id, line);
        draft.graph().setLabel(node, id);
        return node;
    }

    void position(int node, double x, double y) {
        positions.put(node, x, y);
    }

    /** Adds a link. A capacity of 0 means that none is installed yet, not that the link is out of service. */
    void link(String id, String from, String to, double capacity, List<String> modules, int line) {
        int link = draft.link(from, to, line);
        draft.setLinkId(link, id);
        if (capacity > 0) {
            installed.put(link, capacity);
        }
        if (!modules.isEmpty()) {
            draft.graph().edges().column("modules_for_sale", "Modules for sale").set(link, String.join("; ", modules));
        }
    }

    static String module(double capacity, double price) {
        return Column.plain(capacity) + " for " + Column.plain(price);
    }

    void demand(String from, String to, double value, int line) {
        Table demands = draft.graph().demands();
        demands.setLine(draft.graph().addBitDemand(from, to, value), line);
    }

    void note(String sentence) {
        draft.note(sentence);
    }

    GraphTables finish(String format) {
        GraphTables graph = draft.graph();
        if (draft.linkCount() == 0 && graph.demands().rowCount() == 0) {
            throw source.error(
                    "the file has no links and no demands. If it is one of a series of matrices, take another.");
        }
        String used = unit == null ? "Mbit/s" : unit;
        draft.note(
                unit == null
                        ? "The file states no unit: capacities and demands were taken as Mbit/s."
                        : "Capacities and demands are in " + used + ", as the file states.");
        double bits = Dimension.BITRATE.parse("1 " + used);
        installed.forEach((link, capacity) -> draft.setCapacity(link, capacity * bits));
        if (graph.demands().rowCount() > 0) {
            finishDemands(graph, bits);
        } else {
            draft.note("The file has no demands. SNDlib's own networks all do, so it may be cut off.");
        }
        if (draft.linkCount() > 0) {
            finishLinks();
            finishPositions();
        }
        return draft.finish(format);
    }

    private void finishLinks() {
        if (draft.listsBothDirections()) {
            draft.setDirected(true);
            draft.note("Every link is listed in both directions, so each is one-way.");
        }
        if (installed.size() < draft.linkCount()) {
            draft.note("Only installed capacity counts as a speed; modules for sale do not.");
        }
    }

    private void finishDemands(GraphTables graph, double bits) {
        Table demands = graph.demands();
        Column amounts = demands.column("bitrate");
        Set<List<String>> pairs = new HashSet<>();
        for (int row = 0; row < demands.rowCount(); row++) {
            List<String> pair = List.of(
                    demands.column("source").text(row), demands.column("target").text(row));
            for (String end : pair) {
                if (graph.nodeCount() > 0 && graph.findNode(end) < 0) {
                    throw new InputException(demands.place(row) + ": " + Wording.quote(end)
                            + " is not the id of any node. Add the node or correct the demand.");
                }
            }
            pairs.add(pair);
            amounts.set(row, amounts.number(row) * bits);
        }
        draft.note(demands.rowCount() - pairs.size(), "demand", "Repeated pairs add up: # more than there are pairs.");
        if (pairs.stream().noneMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))))) {
            draft.note("No pair has a demand in both directions; each is sent only the way it is listed.");
        }
    }

    private void finishPositions() {
        boolean degrees = !pixels && positions.looksLikeDegrees();
        if (degrees
                && positions.size() >= PLACES_THAT_SHOW_MINUTES
                && positions.values().allMatch(Sndlib::couldBeMinutes)
                && positions.values().anyMatch(value -> Math.round(Math.abs(value) * 100) % 10 != 0)) {
            positions.convert(value -> (long) value + value % 1 * 100 / 60);
            draft.note("No coordinate has a fraction of .60 or more, so they were read as degrees and minutes.");
        }
        positions.write(draft, degrees);
    }

    private static boolean couldBeMinutes(double value) {
        double minutes = Math.abs(value) % 1 * 100;
        return minutes < 59.5 && Math.abs(minutes - Math.rint(minutes)) < 1e-6;
    }
}
