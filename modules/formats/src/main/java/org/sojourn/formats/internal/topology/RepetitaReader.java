package org.sojourn.formats.internal.topology;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.draft.Positions;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.table.GraphTables;

/** REPETITA's graphs, and its demands, which name nodes by their number from 0. */
final class RepetitaReader extends SingleFileReader {
    private static final Pattern START = Pattern.compile("(NODES|DEMANDS)\\h+[^(\\h]+\\h*");
    private static final double KILO = 1000;
    private static final double PLACEHOLDER_CAPACITY = 1e9;
    private static final double LIGHT_KM_PER_MS = 299.792458;

    RepetitaReader() {
        super("REPETITA");
    }

    @Override
    public boolean recognises(Source source) {
        return START.matcher(Fields.firstLine(source)).matches();
    }

    static boolean holdsDemands(Source source) {
        return Fields.firstLine(source).startsWith("DEMANDS");
    }

    @Override
    GraphTables read(Source source) {
        Draft draft = new Draft(source);
        try (Fields fields = new Fields(source)) {
            if (holdsDemands(source)) {
                demands(fields, draft);
            } else {
                Positions positions = nodes(fields, draft);
                links(fields, draft, positions, isRocketfuel(source, draft.graph(), positions));
            }
            if (fields.next()) {
                throw fields.unexpected("the end of the file, after as many lines as its count says,");
            }
        }
        return draft.finish(format());
    }

    /** Reads a section's count and its column header. */
    private static int section(Fields fields, String name, String header) {
        if (!fields.next() || fields.all().size() != 2 || !fields.get(0).equals(name)) {
            throw fields.unexpected(name + " and a count");
        }
        int count = Numerals.whole(fields.get(1), "the count", Integer.MAX_VALUE, fields::error);
        if (!fields.next() || !String.join(" ", fields.all()).equalsIgnoreCase(header)) {
            throw fields.unexpected("the header \"" + header + "\"");
        }
        return count;
    }

    private static void row(Fields fields, int width, String what, int index, int count) {
        if (!fields.next() || fields.all().size() != width) {
            throw fields.unexpected(what + " " + (index + 1) + " of " + count + " in " + width + " fields");
        }
    }

    private static String node(Fields fields, int index, int last) {
        return Integer.toString(Numerals.whole(fields.get(index), "a node", last, fields::error));
    }

    private static void demands(Fields fields, Draft draft) {
        GraphTables graph = draft.graph();
        int count = section(fields, "DEMANDS", "label src dest bw");
        for (int i = 0; i < count; i++) {
            row(fields, 4, "demand", i, count);
            int row = graph.addBitDemand(
                    node(fields, 1, Integer.MAX_VALUE),
                    node(fields, 2, Integer.MAX_VALUE),
                    fields.amount(3, "bw") * KILO);
            graph.demands().setLine(row, fields.line());
        }
        draft.note("Demands were taken as kbit/s. REPETITA's own are synthetic, and most overload their network.");
    }

    private static Positions nodes(Fields fields, Draft draft) {
        Positions positions = new Positions();
        int count = section(fields, "NODES", "label x y");
        for (int i = 0; i < count; i++) {
            row(fields, 3, "node", i, count);
            int node = draft.declareNode(Integer.toString(i), fields.line());
            draft.graph().setLabel(node, fields.get(0));
            double x = Numerals.number(fields.get(1), "x", fields::error);
            double y = Numerals.number(fields.get(2), "y", fields::error);
            // The format writes a missing position as 0 0.
            if (x != 0 || y != 0) {
                positions.put(node, x, y);
            }
        }
        return positions;
    }

    /** The maps taken from Rocketfuel keep its milliseconds, where all others have microseconds. */
    private static boolean isRocketfuel(Source source, GraphTables graph, Positions positions) {
        long routers = IntStream.range(0, graph.nodeCount())
                .filter(node -> RocketfuelReader.namesRouter(String.valueOf(graph.label(node))))
                .count();
        return positions.size() == 0
                && (2 * routers > graph.nodeCount() || source.name().matches("rf\\d+.*"));
    }

    private static void links(Fields fields, Draft draft, Positions positions, boolean milliseconds) {
        boolean degrees = positions.looksLikeDegrees();
        int lastNode = draft.graph().nodeCount() - 1;
        int count = section(fields, "EDGES", "label src dest weight bw delay");
        int fasterThanLight = 0;
        boolean placeholders = count > 0;
        for (int i = 0; i < count; i++) {
            row(fields, 6, "link", i, count);
            String from = node(fields, 1, lastNode);
            String to = node(fields, 2, lastNode);
            int link = draft.link(from, to, fields.line());
            double capacity = fields.amount(4, "bw") * KILO;
            double delay = fields.amount(5, "delay") / (milliseconds ? 1 : KILO);
            draft.setLinkId(link, fields.get(0));
            draft.setCost(link, fields.amount(3, "weight"));
            draft.setCapacity(link, capacity);
            draft.setDelay(link, delay);
            placeholders &= capacity == PLACEHOLDER_CAPACITY;
            if (degrees
                    && positions.kilometres(Integer.parseInt(from), Integer.parseInt(to)) > delay * LIGHT_KM_PER_MS) {
                fasterThanLight++;
            }
        }
        draft.setDirected(true);
        draft.note("Weights are routing costs. Capacities were taken as kbit/s, and delays as "
                + (milliseconds ? "ms, as in the Rocketfuel map that this is." : "µs."));
        draft.note(
                fasterThanLight,
                "link",
                "The file's delay is faster than light on #. It is kept; remove the"
                        + " delay column to get 5 µs per km from the coordinates.");
        if (placeholders) {
            draft.note("Every link has 1 Gbit/s, which REPETITA writes where it does not know the speed.");
        }
        positions.write(draft, degrees);
    }
}
