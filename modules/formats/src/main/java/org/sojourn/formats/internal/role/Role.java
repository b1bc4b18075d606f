package org.sojourn.formats.internal.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;

/** What a column of the node or edge table can mean to the analysis. */
public enum Role implements Field {
    EDGE_WEIGHT(Dimension.NUMBER, Range.NOT_NEGATIVE, "weights routing_weight probability transition_probability"),
    EDGE_COST(
            Dimension.NUMBER,
            Range.NOT_NEGATIVE,
            "metric igp_metric igp_cost igp_weight ospf_cost ospf_metric ospf_weight routing_cost link_cost"),
    EDGE_CAPACITY(
            Dimension.BITRATE,
            Range.NOT_NEGATIVE,
            "LinkSpeedRaw bandwidth bw link_capacity link_bandwidth link_speed speed line_rate data_rate"),
    EDGE_BUFFER(Dimension.PACKETS, Range.COUNT, "buffer_size queue_size queue_limit max_queue_size"),
    EDGE_LOSS(Dimension.PROBABILITY, Range.CHANCE, "packet_loss loss_rate loss_probability drop_rate plr"),
    EDGE_PRICE(Dimension.PRICE, Range.POSITIVE, "unit_price capacity_price"),
    EDGE_DELAY(Dimension.TIME, Range.NOT_NEGATIVE, "latency propagation_delay link_delay one_way_delay travel_time"),
    EDGE_DELAY_SD(Dimension.TIME, Range.NOT_NEGATIVE, "delay_std delay_stdev delay_stddev latency_sd jitter"),
    NODE_DELAY(Dimension.TIME, Range.NOT_NEGATIVE, "latency processing_delay node_delay"),
    NODE_DELAY_SD(Dimension.TIME, Range.NOT_NEGATIVE, "delay_std delay_stdev delay_stddev latency_sd jitter"),
    NODE_ARRIVAL(Dimension.RATE, Range.NOT_NEGATIVE, "arrivals arrival_rate lambda"),
    NODE_EXIT(Dimension.PROBABILITY, Range.CHANCE, "exit_probability exit_chance exit_prob"),
    NODE_SERVICE_RATE(Dimension.RATE, Range.POSITIVE, "mu"),
    NODE_SERVERS(Dimension.NUMBER, Range.COUNT, "server_count num_servers number_of_servers"),
    NODE_BURST(Dimension.PACKETS, Range.NOT_NEGATIVE, "burst_size bucket_depth"),
    NODE_LATITUDE(Dimension.DEGREES, Range.LATITUDE, "lat"),
    NODE_LONGITUDE(Dimension.DEGREES, Range.LONGITUDE, "lon lng long");

    private final Dimension dimension;
    private final Range range;
    private final String synonyms;

    Role(Dimension dimension, Range range, String synonyms) {
        this.dimension = dimension;
        this.range = range;
        this.synonyms = synonyms;
    }

    /** Returns the roles that a name stands for: both of them for "delay", one for "node.delay", none if unknown. */
    public static List<Role> named(String name) {
        List<Role> roles = new ArrayList<>();
        for (Role role : values()) {
            if (Heading.same(name, role.title()) || Heading.same(name, role.name())) {
                roles.add(role);
            }
        }
        return roles;
    }

    @Override
    public List<String> names() {
        return List.of((title() + " " + synonyms).split(" "));
    }

    @Override
    public String title() {
        return name().substring("EDGE_".length()).toLowerCase(Locale.ROOT);
    }

    /** Returns the name that tells this role from all others: "capacity", but "edge.delay". */
    public String key() {
        return title().startsWith("delay") ? element() + "." + title() : title();
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public Range range() {
        return range;
    }

    public boolean isOnEdges() {
        return name().startsWith("EDGE");
    }

    /** Returns "edge" or "node". */
    public String element() {
        return isOnEdges() ? "edge" : "node";
    }

    /** Returns the table in which this role's column is. */
    public Table table(GraphTables graph) {
        return isOnEdges() ? graph.edges() : graph.nodes();
    }
}
