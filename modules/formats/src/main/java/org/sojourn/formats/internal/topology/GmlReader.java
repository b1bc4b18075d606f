package org.sojourn.formats.internal.topology;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.syntax.Gml;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;

/** GML: the Topology Zoo's, and any other. */
final class GmlReader extends SingleFileReader {
    private static final Pattern START =
            Pattern.compile("(?m)^[\\h]*+(?:\\w++\\h++(?:\"[^\"\\n]*+\"|[\\d.]++)\\h++){0,5}graph\\s*+\\[");
    private static final Set<String> NODE_KEYS = Set.of("id", "label");
    private static final Set<String> EDGE_KEYS = Set.of("id", "source", "target", "directed");

    GmlReader() {
        super("GML");
    }

    @Override
    public boolean recognises(Source source) {
        // A DOT file has "graph [" too, inside its braces.
        Matcher start = START.matcher(source.head());
        return source.head().contains("graph") && start.find() && source.head().lastIndexOf('{', start.start()) < 0;
    }

    @Override
    GraphTables read(Source source) {
        Draft draft = new Draft(source);
        List<Element> graphs =
                Gml.parse(source, element -> take(element, draft)).children("graph");
        if (graphs.size() != 1) {
            throw source.error(
                    graphs.isEmpty() ? 1 : graphs.get(1).line(),
                    "expected one graph [ … ] but found " + graphs.size() + ". Save each in a file of its own.");
        }
        Element directed = graphs.get(0).find("directed");
        draft.setDirected(directed != null && Attributes.truth(directed));
        if (Zoo.recognises(source)) {
            return Zoo.finish(draft, format());
        }
        if (directed == null) {
            draft.note("The file does not say \"directed 1\", so its links are two-way.");
        }
        Column value = draft.graph().edges().find("value");
        if (value != null && !value.hasTexts() && draft.graph().edges().find("weight") == null) {
            Column weight = draft.graph().edges().column("weight", "Weight");
            IntStream.range(0, draft.linkCount()).forEach(link -> weight.setValue(link, value.value(link)));
            draft.graph().edges().remove(value);
            draft.note("Each link's value is its weight, as in Gephi.");
        }
        return draft.finish(format());
    }

    private static boolean take(Element element, Draft draft) {
        if (element.depth() != 2 || !element.parent().name().equals("graph")) {
            return false;
        }
        GraphTables graph = draft.graph();
        if (element.name().equals("node")) {
            int node = draft.declareNode(element.require("id").text(), element.line());
            graph.setLabel(node, element.text("label"));
            Attributes.copy(element, NODE_KEYS, draft, graph.nodes(), node);
            for (Element drawn : element.items("graphics")) {
                if (drawn.name().equals("x") || drawn.name().equals("y")) {
                    graph.nodes().column(drawn.name()).setValue(node, drawn.value());
                }
            }
            return true;
        }
        if (element.name().equals("edge")) {
            int link = draft.link(
                    element.require("source").text(), element.require("target").text(), element.line());
            draft.setLinkId(link, element.text("id"));
            if (element.has("directed")) {
                draft.setDirected(link, Attributes.truth(element.require("directed")));
            }
            Attributes.copy(element, EDGE_KEYS, draft, graph.edges(), link);
            return true;
        }
        return false;
    }
}
