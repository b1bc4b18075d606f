package org.sojourn.formats.internal.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Limits;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;

/** A network while it is being read. Its links may come before their nodes, and its direction after both. */
public final class Draft {
    private final Source source;
    private final GraphTables graph;
    private final Table links = new Table("links");
    private final Column sources = links.column("source");
    private final Column targets = links.column("target");
    private final Column ids = links.column("id");
    private final BitSet hasOwnDirection = new BitSet();
    private final BitSet ownDirection = new BitSet();
    private final Column lines = links.column("line");
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean directed;

    public Draft(Source source) {
        this(source, source.name());
    }

    /** Starts a network of several files, under a name for them all. */
    public Draft(Source first, String name) {
        source = first;
        graph = new GraphTables(name);
        graph.setDemands(new Table(name));
    }

    /** Returns the tables so far: they have no edges until {@link #join}, but take the links' attributes by row. */
    public GraphTables graph() {
        return graph;
    }

    /** Adds a node that a line of the file declares, and returns its row. */
    public int declareNode(String id, int line) {
        if (id.isBlank()) {
            throw source.error(line, "this node's id is empty. Give it one.");
        }
        if (graph.findNode(id) >= 0) {
            throw source.error(line, "a second node has the id " + Wording.quote(id) + ". Give each its own.");
        }
        int node = graph.node(id);
        graph.nodes().setLine(node, line);
        return node;
    }

    /** Adds a link between two node ids, and returns the row that it will have. */
    public int link(String from, String to, int line) {
        int link = links.addRow();
        sources.set(link, from);
        targets.set(link, to);
        lines.set(link, line);
        graph.edges().setLine(link, line);
        return link;
    }

    public int linkCount() {
        return links.rowCount();
    }

    public void setLinkId(int link, String id) {
        ids.set(link, id);
    }

    /** Sets the direction of every link that states none of its own. Links start out undirected. */
    public void setDirected(boolean oneWay) {
        directed = oneWay;
    }

    public void setDirected(int link, boolean oneWay) {
        hasOwnDirection.set(link);
        ownDirection.set(link, oneWay);
    }

    /** Whether each link has a twin that runs the other way, as in a file that lists the directions apart. */
    public boolean listsBothDirections() {
        return linkCount() > 0 && linksWithoutTwin() == 0;
    }

    /** Counts the links for which no link runs the other way. */
    public int linksWithoutTwin() {
        Set<List<String>> listed = new HashSet<>();
        for (int link = 0; link < linkCount(); link++) {
            listed.add(List.of(sources.text(link), targets.text(link)));
        }
        return (int) IntStream.range(0, linkCount())
                .filter(link -> !listed.contains(List.of(targets.text(link), sources.text(link))))
                .count();
    }

    /** Returns an attribute's column, for names that come from the file. */
    public Column attribute(Table table, String id, String title, int line) {
        if (table.columns().size() >= Limits.COLUMNS) {
            throw source.error(
                    line,
                    "there are more attributes than the limit of " + Limits.COLUMNS
                            + ". Check that this is the right kind of file.");
        }
        return table.column(id, title);
    }

    /** Sets a link's speed in bit/s. */
    public void setCapacity(int link, double bitsPerSecond) {
        graph.edges().column("capacity", "Capacity (bit/s)").set(link, bitsPerSecond);
    }

    /** Sets a link's delay in ms. */
    public void setDelay(int link, double milliseconds) {
        graph.edges().column("delay", "Delay (ms)").set(link, milliseconds);
    }

    /** Sets a link's metric for shortest paths. */
    public void setCost(int link, double cost) {
        graph.edges().column("cost", "Cost").set(link, cost);
    }

    /** Adds a sentence to the account. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    /** Adds a sentence about so many things, unless there are none. The count replaces the mark {@code #}. */
    public void note(long count, String singular, String sentence) {
        if (count > 0) {
            note(sentence.replace("#", Wording.count(count, singular)));
        }
    }

    /** Warns that a file with no mark at its end shows a sign of being cut off. */
    public void warnOfCut(String sign) {
        warnings.add(sign + ": the file may be cut off. If so, copy it again.");
    }

    /** Turns the links into edges, and checks that their ends exist. */
    public void join() {
        boolean idsDiffer = ids.texts().size()
                == IntStream.range(0, linkCount())
                        .filter(link -> !ids.isEmpty(link))
                        .count();
        for (int link = graph.edgeCount(); link < linkCount(); link++) {
            String id = ids.isEmpty(link) ? null : ids.text(link);
            boolean oneWay = hasOwnDirection.get(link) ? ownDirection.get(link) : directed;
            graph.addEdge(end(sources, link), end(targets, link), oneWay, idsDiffer ? id : null);
            if (!idsDiffer) {
                graph.edges().column("id_in_file", "Id in file").set(link, id);
            }
        }
    }

    private int end(Column ends, int link) {
        int node = graph.findNode(ends.text(link));
        if (node < 0) {
            throw source.error(
                    (long) lines.number(link),
                    "the link's " + ends.id() + " " + Wording.quote(ends.text(link))
                            + " is not the id of any node. Add the node or correct the link.");
        }
        return node;
    }

    /** Returns the network with its account: what was read, this reader's notes, and what is missing. */
    public GraphTables finish(String format) {
        join();
        if (graph.nodeCount() == 0 && graph.demands().rowCount() == 0) {
            throw source.error(
                    "expected " + format + " with nodes and links, but found none. Check that the file is whole.");
        }
        Account.write(graph, format, notes);
        warnings.forEach(graph::warn);
        return graph;
    }
}
