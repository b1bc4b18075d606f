package org.sojourn.formats.internal.topology;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** What the Internet Topology Zoo's attributes mean, in GML and GraphML alike. */
final class Zoo {
    private static final Pattern MARK =
            Pattern.compile("Topology Zoo|\\b(LinkSpeed(Raw|Units)|LinkLabel|GeoExtent|ToolsetVersion)\\b");
    private static final Pattern UNBUILT = Pattern.compile("(?i)future|planned|planning|proposed");

    private final Draft draft;
    private final Table edges;
    private int fromLabels;
    private int bundles;
    private int vague;

    private Zoo(Draft draft) {
        this.draft = draft;
        edges = draft.graph().edges();
    }

    static boolean recognises(Source source) {
        return MARK.matcher(source.head()).find();
    }

    static GraphTables finish(Draft draft, String syntax) {
        draft.join();
        new Zoo(draft).interpret();
        return draft.finish("Topology Zoo " + syntax);
    }

    private void interpret() {
        // A file that was saved again with a capacity of the user's own keeps it.
        if (edges.columns().stream()
                .noneMatch(column -> column.id().toLowerCase(Locale.ROOT).startsWith("capacity"))) {
            IntStream.range(0, edges.rowCount()).forEach(this::readSpeed);
        }
        draft.note(fromLabels, "link", "The speed of # was read from the link's label.");
        draft.note(
                bundles,
                "link",
                "The speed of # is that of the whole bundle in its label, as in 10GEx4, and more than LinkSpeedRaw.");
        draft.note(vague, "link", "The speed of # is LinkSpeedRaw, though the label gives only a bound or a range.");
        draft.note(
                count(edges, "LinkStatus", UNBUILT.asPredicate()),
                "link",
                "The map includes # not yet built: see the column LinkStatus.");
        Table nodes = draft.graph().nodes();
        draft.note(
                count(nodes, "hyperedge", "1"::equals),
                "junction",
                "The nodes include # (hyperedge = 1): a fork or a shared medium, not a site.");
        draft.note(count(nodes, "Internal", "0"::equals), "external network", "The nodes include # (Internal = 0).");
    }

    private void readSpeed(int link) {
        String label = text(edges, "LinkLabel", link);
        SpeedLabel labelled = SpeedLabel.of(label);
        double speed = statedSpeed(link);
        if (Double.isNaN(speed)) {
            speed = labelled.total();
            fromLabels += Double.isNaN(speed) ? 0 : 1;
        } else if (labelled.isBundleOf(speed)) {
            speed = labelled.total();
            bundles++;
        } else if (SpeedLabel.isVague(label)) {
            vague++;
        }
        if (!Double.isNaN(speed)) {
            draft.setCapacity(link, speed);
        }
    }

    private double statedSpeed(int link) {
        Function<String, InputException> error = problem -> new InputException(edges.place(link) + ": " + problem);
        String raw = text(edges, "LinkSpeedRaw", link);
        if (!raw.isEmpty()) {
            return Numerals.amount(raw, "LinkSpeedRaw", error);
        }
        String amount = text(edges, "LinkSpeed", link);
        String unit = text(edges, "LinkSpeedUnits", link);
        return amount.isEmpty() || unit.isEmpty()
                ? Double.NaN
                : SpeedLabel.of(amount + " " + unit).total();
    }

    private static long count(Table table, String column, Predicate<String> test) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> test.test(text(table, column, row)))
                .count();
    }

    private static String text(Table table, String id, int row) {
        Column column = table.find(id);
        return column == null ? "" : column.text(row).strip();
    }
}
