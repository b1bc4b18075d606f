package org.sojourn.formats.internal.topology;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;

/** CAIDA's relationships between autonomous systems: as0|as1|type, and in newer releases the type's source. */
final class CaidaReader extends SingleFileReader {
    private static final Pattern LINE =
            Pattern.compile("(\\d+(?:\\.\\d+)?) ?\\| ?(\\d+(?:\\.\\d+)?) ?\\| ?(-1|[012])( ?\\|.*)?");
    private static final Map<String, String> RELATIONSHIPS =
            Map.of("-1", "provider to customer", "0", "peers", "1", "customer to provider", "2", "siblings");

    private static final int MOST_AFTER_THE_LAST = 100;

    CaidaReader() {
        super("CAIDA AS relationships");
    }

    @Override
    public boolean recognises(Source source) {
        return LINE.matcher(Fields.firstLine(source)).matches();
    }

    @Override
    GraphTables read(Source source) {
        Draft draft = new Draft(source);
        Column relationships = draft.graph().edges().column("relationship", "Relationship");
        double last = 0;
        boolean inOrder = true;
        try (Fields fields = new Fields(source)) {
            while (fields.next()) {
                Matcher line = LINE.matcher(String.join(" ", fields.all()));
                if (!line.matches()) {
                    throw fields.unexpected("two AS numbers and a type, as in 1|3705|-1,");
                }
                int link = draft.link(system(draft, line.group(1)), system(draft, line.group(2)), fields.line());
                relationships.set(link, RELATIONSHIPS.get(line.group(3)));
                double first = Double.parseDouble(line.group(1));
                inOrder &= first >= last;
                last = first;
            }
        }
        if (inOrder) {
            warnOfEarlyEnd(draft, last);
        }
        draft.note("The type is kept as the relationship from source to target; it is no weight. Real routes between"
                + " these systems follow policy, which Sojourn's routings do not.");
        return draft.finish(format());
    }

    /** CAIDA sorts the lines by their first AS, so a whole file ends among the highest numbers. */
    private static void warnOfEarlyEnd(Draft draft, double last) {
        GraphTables graph = draft.graph();
        long later = IntStream.range(0, graph.nodeCount())
                .filter(node -> Double.parseDouble(graph.nodeId(node)) > last)
                .count();
        if (later > Math.max(MOST_AFTER_THE_LAST, graph.nodeCount() / 100)) {
            draft.warnOfCut("The lines are in order and stop at AS " + Column.plain(last) + ", though they name "
                    + Wording.count(later, "higher number"));
        }
    }

    private static String system(Draft draft, String number) {
        GraphTables graph = draft.graph();
        if (graph.findNode(number) < 0) {
            graph.setLabel(graph.node(number), "AS" + number);
        }
        return number;
    }
}
