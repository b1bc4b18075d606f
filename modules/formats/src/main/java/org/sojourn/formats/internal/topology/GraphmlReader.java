package org.sojourn.formats.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.syntax.Xml;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;

/** GraphML: the Topology Zoo's, and any other. Nested graphs become one. */
final class GraphmlReader extends SingleFileReader {
    GraphmlReader() {
        super("GraphML");
    }

    @Override
    public boolean recognises(Source source) {
        return hasXmlRoot(source, "graphml");
    }

    @Override
    GraphTables read(Source source) {
        Draft draft = new Draft(source);
        List<Element> graphs = Xml.parse(source, new Content(draft)::take).children("graph");
        if (graphs.size() > 1) {
            throw graphs.get(1)
                    .error("expected one graph but found " + graphs.size() + ". Save each in a file of its own.");
        }
        return Zoo.recognises(source) ? Zoo.finish(draft, format()) : draft.finish(format());
    }

    /** What a key element declares. Its id means something only inside its file, so columns go by its name. */
    private static final class Key {
        private static final Set<String> NUMERIC = Set.of("int", "integer", "long", "float", "double");

        final String columnId;
        final String name;
        final String domain;
        final String fallback;
        final boolean numeric;

        Key(Element key) {
            String id = key.require("@id").text();
            name = key.text("@attr.name").isBlank() ? id : key.text("@attr.name");
            columnId = id.startsWith("sojourn_") ? id : name;
            domain = key.text("@for");
            fallback = key.text("default");
            numeric = NUMERIC.contains(key.text("@attr.type"));
        }

        boolean appliesTo(Element element) {
            return domain.isEmpty() || domain.equals("all") || domain.equals(element.name());
        }
    }

    private static final class Content {
        private final Draft draft;
        /** By domain and id: some programs number the keys of nodes and of edges apart. */
        private final Map<List<String>, Key> keys = new HashMap<>();

        private final List<Key> withFallback = new ArrayList<>();

        Content(Draft draft) {
            this.draft = draft;
        }

        boolean take(Element element) {
            String place = element.parent().name() + "/" + element.name();
            switch (place) {
                case "graphml/key":
                    declare(element);
                    return true;
                case "graph/node":
                    node(element);
                    return true;
                case "graph/edge":
                    edge(element);
                    return true;
                case "graph/hyperedge":
                    throw element.error(
                            "expected an edge with two ends but found a hyperedge. Replace it by a node with"
                                    + " an edge to each end.");
                default:
                    return false;
            }
        }

        private void declare(Element element) {
            Key key = new Key(element);
            keys.put(List.of(key.domain, element.text("@id")), key);
            keys.putIfAbsent(List.of("", element.text("@id")), key);
            if (!key.fallback.isEmpty()) {
                withFallback.add(key);
            }
        }

        private void node(Element element) {
            GraphTables graph = draft.graph();
            int node = draft.declareNode(element.require("@id").text(), element.line());
            values(element).forEach((key, text) -> {
                if (key.name.equalsIgnoreCase("label")) {
                    graph.setLabel(node, text);
                } else if (!(key.name.equals("id") && text.equals(graph.nodeId(node)))) {
                    set(graph.nodes(), node, key, text, element);
                }
            });
            for (Element data : element.children("data")) {
                data.children().forEach(shape -> readYedShape(shape, node));
            }
        }

        private void readYedShape(Element shape, int node) {
            Element geometry = shape.find("Geometry");
            if (geometry != null && geometry.has("@x") && geometry.has("@y")) {
                draft.graph()
                        .nodes()
                        .column("x")
                        .set(node, geometry.require("@x").number());
                draft.graph()
                        .nodes()
                        .column("y")
                        .set(node, -geometry.require("@y").number());
            }
            if (draft.graph().label(node) == null) {
                draft.graph().setLabel(node, shape.text("NodeLabel"));
            }
        }

        private void edge(Element element) {
            int link = draft.link(
                    element.require("@source").text(),
                    element.require("@target").text(),
                    element.line());
            Element directed = element.find("@directed");
            draft.setDirected(
                    link, directed == null ? directedByDefault(element.parent()) : Attributes.truth(directed));
            draft.setLinkId(link, element.text("@id"));
            values(element).forEach((key, text) -> {
                if (key.name.equals("id") && !element.has("@id")) {
                    draft.setLinkId(link, text);
                } else if (!(key.name.equals("id") && text.equals(element.text("@id")))) {
                    set(draft.graph().edges(), link, key, text, element);
                }
            });
        }

        private static boolean directedByDefault(Element graph) {
            String text = graph.text("@edgedefault");
            if (!text.isEmpty() && !text.equalsIgnoreCase("directed") && !text.equalsIgnoreCase("undirected")) {
                throw graph.error(
                        "expected directed or undirected for edgedefault but found " + Wording.quote(text) + ".");
            }
            return !text.equalsIgnoreCase("undirected");
        }

        private Map<Key, String> values(Element element) {
            Map<Key, String> values = new LinkedHashMap<>();
            withFallback.stream().filter(key -> key.appliesTo(element)).forEach(key -> values.put(key, key.fallback));
            for (Element data : element.children("data")) {
                String id = data.require("@key").text();
                Key key = keys.getOrDefault(List.of(element.name(), id), keys.get(List.of("", id)));
                if (key == null) {
                    throw data.error("the data's key " + Wording.quote(id)
                            + " is not declared. Add a <key> with this id" + " before the graph.");
                }
                values.put(key, data.text());
            }
            values.values().removeIf(String::isEmpty);
            return values;
        }

        private void set(Table table, int row, Key key, String text, Element element) {
            double number = key.numeric ? Numerals.parse(text) : Double.NaN;
            draft.attribute(table, key.columnId, key.name, element.line())
                    .setValue(row, Double.isNaN(number) ? text : (Object) number);
        }
    }
}
