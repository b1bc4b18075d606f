package org.sojourn.formats.internal.topology;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;

/** Rocketfuel's router-level maps (.cch): a router on each line, with its neighbours. */
final class RocketfuelMapReader extends SingleFileReader {
    private static final Pattern START = Pattern.compile("\\d+\\h+@\\S+\\h.*->.*|-\\d+\\h+=\\S*\\h+r\\d+");
    private static final Pattern ID = Pattern.compile("-?\\d+");
    private static final Pattern NEIGHBOUR = Pattern.compile("<-?\\d+>|\\{-?\\d+}");
    private static final Pattern OTHER = Pattern.compile("\\+|\\+?bb|\\(\\d+\\)|&\\d+|->|r\\d+");
    private static final String DESCRIPTION = "a router: id @place (count) -> <neighbours> =name rN";

    RocketfuelMapReader() {
        super("Rocketfuel map");
    }

    @Override
    public boolean recognises(Source source) {
        return START.matcher(Fields.firstLine(source)).matches();
    }

    @Override
    GraphTables read(Source source) {
        Draft draft = new Draft(source);
        GraphTables graph = draft.graph();
        Set<List<String>> links = new LinkedHashSet<>();
        try (Fields fields = new Fields(source)) {
            while (fields.next()) {
                for (String neighbour : router(fields, draft)) {
                    // Both ends list a link.
                    if (!links.contains(List.of(neighbour, fields.get(0)))
                            && links.add(List.of(fields.get(0), neighbour))) {
                        draft.link(fields.get(0), neighbour, fields.line());
                    }
                }
            }
        }
        int listed = graph.nodeCount();
        links.forEach(link -> graph.node(link.get(1)));
        int external = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            boolean inside = !graph.nodeId(node).startsWith("-");
            graph.nodes().column("internal", "Internal").set(node, inside ? 1 : 0);
            external += inside ? 0 : 1;
        }
        draft.note(external, "external router", "The nodes include # (Internal = 0).");
        draft.note(graph.nodeCount() - listed, "router", "The file names # only as a neighbour.");
        return draft.finish(format());
    }

    /** Adds the router of this line, and returns the ids of its neighbours. */
    private static List<String> router(Fields fields, Draft draft) {
        List<String> all = fields.all();
        if (!ID.matcher(all.get(0)).matches() || !all.get(all.size() - 1).matches("r\\d+")) {
            throw fields.unexpected(DESCRIPTION);
        }
        int node = draft.declareNode(all.get(0), fields.line());
        Table nodes = draft.graph().nodes();
        nodes.column("backbone", "Backbone").set(node, all.contains("bb") || all.contains("+bb") ? 1 : 0);
        List<String> neighbours = new ArrayList<>();
        for (String field : all.subList(1, all.size())) {
            if (field.startsWith("@")) {
                nodes.column("place", "Place").set(node, field.substring(1).replace('+', ' '));
            } else if (field.startsWith("=")) {
                draft.graph().setLabel(node, field.substring(1).replace("!", ""));
            } else if (NEIGHBOUR.matcher(field).matches()) {
                neighbours.add(field.substring(1, field.length() - 1));
            } else if (!OTHER.matcher(field).matches()) {
                throw fields.unexpected(DESCRIPTION);
            }
        }
        return neighbours;
    }
}
