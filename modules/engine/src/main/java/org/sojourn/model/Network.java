package org.sojourn.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.internal.work.Words;

/**
 * Nodes and directed links with their properties.
 *
 * <p>Nodes, edges and links are numbered from 0 in the order in which they were added. A directed edge is one link.
 * An undirected edge is two consecutive links, forward then backward, unless it is a self-loop.
 *
 * <pre>{@code
 * NetworkBuilder builder = Network.builder();
 * builder.node("a").set(NodeProperty.ARRIVAL, 500);
 * builder.directed("a", "b").set(LinkProperty.CAPACITY, 8e6).set(LinkProperty.DELAY, 2);
 * Network network = builder.build();
 * }</pre>
 */
@SuppressWarnings("EnumOrdinal") // Ordinals index two arrays that are made from values(), and are never stored.
public final class Network {
    private final NodeNames names;
    private final Links links;
    private final Columns<Object> nodeValues;
    private final Columns<Object> linkValues;

    /** The properties' columns by ordinal, as a look-up for each cell would slow every pass over a large network. */
    private final double[][] nodeCells;

    private final double[][] linkCells;
    private final List<String> notes;
    private final List<String> warnings;

    Network(
            NodeNames names,
            Links links,
            Columns<Object> nodeValues,
            Columns<Object> linkValues,
            List<String> notes,
            List<String> warnings) {
        this.names = names;
        this.links = links;
        this.nodeValues = nodeValues;
        this.linkValues = linkValues;
        nodeCells = nodeValues.of(NodeProperty.values());
        linkCells = linkValues.of(LinkProperty.values());
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    /** Starts an empty network. */
    public static NetworkBuilder builder() {
        return new NetworkBuilder();
    }

    /** Returns the number of nodes. */
    public int nodeCount() {
        return names.count();
    }

    /** Returns the number of edges, an undirected one counting once. */
    public int edgeCount() {
        return links.edgeCount();
    }

    /** Returns the number of directed links. */
    public int linkCount() {
        return links.count();
    }

    /** Returns a node's id. */
    public String nodeId(int node) {
        return names.id(node);
    }

    /** Returns a node's label, or its id if it has none. */
    public String nodeLabel(int node) {
        return names.label(node);
    }

    /** Finds the node with this id, or else the only one with this label. */
    public OptionalInt findNode(String name) {
        return names.find(name);
    }

    /**
     * Finds a node as {@link #findNode} does.
     *
     * @param place where the name was written, for the message
     * @throws InputException if no node, or several, have that name
     */
    public int requireNode(String name, String place) {
        return names.require(name, place);
    }

    /** Names a node for a message: its label and its id. */
    public String describeNode(int node) {
        return names.describe(node);
    }

    /** Names a link for a message, by its two ends. */
    public String describeLink(int link) {
        return describeNode(source(link)) + " → " + describeNode(target(link));
    }

    /** Returns the node that a link leaves. */
    public int source(int link) {
        return links.source(link);
    }

    /** Returns the node that a link reaches. */
    public int target(int link) {
        return links.target(link);
    }

    /** Returns the edge that a link belongs to. */
    public int edge(int link) {
        return links.edge(link);
    }

    /** Returns the id of a link's edge; an edge that was given none goes by its number. */
    public String edgeId(int link) {
        return links.edgeId(link);
    }

    /** Returns the other direction of an undirected edge, or -1 if the link's edge has only this one. */
    public int opposite(int link) {
        return links.opposite(link);
    }

    /** Returns whether any node was given this property. */
    public boolean has(NodeProperty property) {
        return nodeCells[property.ordinal()].length > 0;
    }

    /** Returns whether any link was given this property. */
    public boolean has(LinkProperty property) {
        return linkCells[property.ordinal()].length > 0;
    }

    /** Returns whether this node was given the property. */
    public boolean has(NodeProperty property, int node) {
        return !Double.isNaN(Columns.cell(nodeCells[property.ordinal()], node, Double.NaN));
    }

    /** Returns whether this link was given the property. */
    public boolean has(LinkProperty property, int link) {
        return !Double.isNaN(Columns.cell(linkCells[property.ordinal()], link, Double.NaN));
    }

    /** Returns a node's value, or the property's value for an absent one. */
    public double value(NodeProperty property, int node) {
        return Columns.cell(nodeCells[property.ordinal()], node, absent(property));
    }

    /** Returns a link's value, or the property's value for an absent one. */
    public double value(LinkProperty property, int link) {
        return Columns.cell(linkCells[property.ordinal()], link, property.absent);
    }

    /** Returns every node's {@link #value(NodeProperty, int)} in a new array. */
    public double[] values(NodeProperty property) {
        return nodeValues.all(property, nodeCount(), absent(property));
    }

    /** Returns every link's {@link #value(LinkProperty, int)} in a new array. */
    public double[] values(LinkProperty property) {
        return linkValues.all(property, linkCount(), property.absent);
    }

    /** Returns a further column of the nodes, with 0 for empty cells, if any node has it. */
    public Optional<double[]> nodeColumn(String name) {
        return nodeValues.has(name) ? Optional.of(nodeValues.all(name, nodeCount(), 0)) : Optional.empty();
    }

    /** Returns a further column of the links, with 0 for empty cells, if any link has it. */
    public Optional<double[]> linkColumn(String name) {
        return linkValues.has(name) ? Optional.of(linkValues.all(name, linkCount(), 0)) : Optional.empty();
    }

    /** Returns what was assumed in reading the network. Every result repeats it. */
    public List<String> notes() {
        return notes;
    }

    /** Returns what was doubtful in reading the network. Every result repeats it. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns this network with one property replaced: a value for each link, NaN for none. */
    public Network with(LinkProperty property, double[] values) {
        if (values.length != linkCount()) {
            throw new InputException(
                    "There are " + values.length + " values for " + linkCount() + " links. Give one for each link.");
        }
        for (int link = 0; link < values.length; link++) {
            if (!Double.isNaN(values[link]) && !property.admits(values[link])) {
                property.range.check("The " + Words.name(property) + " of link " + describeLink(link), values[link]);
            }
        }
        return new Network(names, links, nodeValues, linkValues.with(property, values.clone()), notes, warnings);
    }

    /** Returns this network with further notes and warnings for its results to repeat. */
    public Network withRemarks(List<String> moreNotes, List<String> moreWarnings) {
        return new Network(
                names, links, nodeValues, linkValues, joined(notes, moreNotes), joined(warnings, moreWarnings));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toList());
    }

    private double absent(NodeProperty property) {
        return property == NodeProperty.ARRIVAL && !has(property) ? 1 : property.absent;
    }
}
