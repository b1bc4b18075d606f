package org.sojourn.formats.internal.topology;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.draft.Positions;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.syntax.Json;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;

/** NetworkX's node-link JSON, with what TopoHub adds to it, and Graphology's, which Gephi exports. */
final class NodeLinkReader extends SingleFileReader {
    private static final Pattern KEY = Pattern.compile("\"(nodes|links|edges|multigraph)\"\\s*+:");
    private static final Set<String> NODE_KEYS = Set.of("id", "label");
    private static final Set<String> LINK_KEYS = Set.of("id", "source", "target");

    NodeLinkReader() {
        super("node-link JSON");
    }

    /** Takes all JSON that no reader before it knows, so as to say what it lacks. */
    @Override
    public boolean recognises(Source source) {
        return Json.recognises(source);
    }

    /** Whether a JSON file's head has a key of this format. */
    static boolean showsGraph(Source source) {
        return KEY.matcher(source.head()).find();
    }

    @Override
    GraphTables read(Source source) {
        Draft draft = new Draft(source);
        Positions positions = new Positions();
        List<Element> values =
                Json.parse(source, element -> take(element, draft, positions)).children();
        Element root = values.get(0);
        if (!root.has("nodes") || !(root.has("links") || root.has("edges"))) {
            throw root.error(
                    "expected node-link JSON, with \"nodes\" and \"links\" or \"edges\", or the results of RIPE"
                            + " Atlas, scamper or mtr. Check that this is the right file.");
        }
        if (values.size() > 1) {
            throw values.get(1).error("expected the end of the file after the graph. Save each in a file of its own.");
        }
        for (String list : List.of("nodes", "links", "edges")) {
            if (!root.items(list).isEmpty()) {
                throw root.items(list)
                        .get(0)
                        .error("expected each of the " + list + " to be an object, { … }, in a list.");
            }
        }
        if (root.has("directed")) {
            draft.setDirected(Attributes.truth(root.require("directed")));
        } else if (root.items("options").stream()
                .anyMatch(option -> option.name().equals("type"))) {
            draft.setDirected(!root.require("options").text("type").equals("undirected"));
        } else {
            draft.note("The file does not say \"directed\": true, so its links are two-way.");
        }
        draft.join();
        Element about = root.find("graph");
        boolean topoHub = draft.graph().edges().find("dist") != null
                && about != null
                && (about.has("stats") || about.has("demands"));
        positions.write(draft, TopoHub.readLengths(draft, positions));
        if (about != null) {
            List<Element> demands = about.items("demands");
            if (!demands.isEmpty() && demands.get(0).name().isEmpty()) {
                demands.forEach(demand -> listedDemand(demand, draft));
            } else {
                TopoHub.readDemands(demands, draft, topoHub);
            }
        }
        return draft.finish(topoHub ? "TopoHub JSON" : format());
    }

    private static boolean take(Element element, Draft draft, Positions positions) {
        if (element.depth() != 3 || !element.name().isEmpty() || element.has("")) {
            return false;
        }
        GraphTables graph = draft.graph();
        String list = element.parent().name();
        // Graphology names an element by its key and keeps its attributes apart; NetworkX keys parallel links.
        boolean keyed = !element.has("id") && element.has("key") && (list.equals("nodes") || element.has("attributes"));
        Element attributes =
                element.items("attributes").isEmpty() || element.has("id") ? element : element.require("attributes");
        if (list.equals("nodes")) {
            // D3's files give no ids, and name nodes by their place in the list.
            String id = element.has("id") || keyed
                    ? id(element.require(keyed ? "key" : "id"))
                    : Integer.toString(graph.nodeCount());
            int node = draft.declareNode(id, element.line());
            graph.setLabel(node, attributes.text(attributes.has("label") ? "label" : "name"));
            Attributes.copy(attributes, NODE_KEYS, draft, graph.nodes(), node);
            List<Element> position = element.items("pos");
            if (position.size() >= 2) {
                positions.put(node, position.get(0).number(), position.get(1).number());
            }
            return true;
        }
        if (list.equals("links") || list.equals("edges")) {
            int link = draft.link(id(element.require("source")), id(element.require("target")), element.line());
            draft.setLinkId(link, element.text(keyed ? "key" : "id"));
            if (element.has("undirected") && Attributes.truth(element.require("undirected"))) {
                draft.setDirected(link, false);
            }
            Attributes.copy(attributes, LINK_KEYS, draft, graph.edges(), link);
            return true;
        }
        return false;
    }

    /** Reads an entry with the columns of a demand file. */
    private static void listedDemand(Element demand, Draft draft) {
        Table demands = draft.graph().demands();
        int row = demands.addRow();
        demands.setLine(row, demand.line());
        for (String end : List.of("source", "target")) {
            demands.column(end).set(row, id(demand.require(end)));
        }
        Attributes.copy(demand, LINK_KEYS, draft, demands, row);
    }

    /** Returns an id as the file writes it; a tuple, as the nodes of a grid have, in Python's brackets. */
    private static String id(Element value) {
        if (value.has("id")) {
            return id(value.require("id"));
        }
        if (value.value() instanceof Double && value.text().endsWith(".0")) {
            // A data frame writes the id 7 as 7.0, and Python takes the two for one.
            return value.text().substring(0, value.text().length() - 2);
        }
        return value.children().isEmpty()
                ? value.text()
                : value.children().stream().map(NodeLinkReader::id).collect(Collectors.joining(", ", "(", ")"));
    }
}
