package org.sojourn.formats.internal.bind;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.bind.Texts.assertRefused;
import static org.sojourn.formats.internal.bind.Texts.graph;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.options.RoleChoices;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NodeProperty;

class RolesTest {
    private static Network bind(GraphTables graph, Options options) {
        return new Job(graph, options).bind().network();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "From,To,Delay (s)~a,b,2|DELAY|2000",
                "source,target,delays~a,b,2|DELAY|0",
                "source,target,latency,DELAY~a,b,1,2|DELAY|2",
                "source,target,Delay [us]~a,b,3 ms|DELAY|3",
                "source,target,Delay SD,delay~a,b,4,1|DELAY_SD|4",
                "source,target,delay_min,delay_max~a,b,4,9|DELAY|0",
                "source,target,capacity_mbps~a,b,2|CAPACITY|2e6",
                "source,target,Bandwidth in Gbit/s~a,b,2|CAPACITY|2e9",
                "source,target,LinkSpeed,LinkSpeedRaw~a,b,10,1e10|CAPACITY|1e10",
                "source,target,LinkSpeed,LinkSpeedUnits~a,b,2.50,G~b,a,2.50,M|CAPACITY|2.5e9",
                "source,target,capacity,delay,unit~a,b,2,3,Gbps|CAPACITY|2e9",
                "source,target,capacity,delay,unit~a,b,2,3,Gbps|DELAY|3",
                "source,target,loss~a,b,TRUE|LOSS|1",
                "source,target,speed~a,b,fast|CAPACITY|Infinity",
                "source,target,Speed (km/h)~a,b,50|CAPACITY|Infinity",
                "source,target,capacity~a,b,unlimited|CAPACITY|Infinity",
                "source,target,Loss %~a,b,2|LOSS|0.02",
                "source,target,weight~a,b,7|COST|1",
                "source,target,Cost (EUR)~a,b,7|COST|7",
                "source;target;delay~a;b;1,125~b;a;2,5|DELAY|1.125",
                "source;target;delay~a;b;1.125~b;a;2.5|DELAY|1.125",
                "source;target;capacity~a;b;1.500~b;a;2.500.000|CAPACITY|1500",
                "source,target,capacity~a,b,\"1,500\"~b,a,\"2,500,000\"|CAPACITY|1500"
            })
    void fillsARoleByTitleAndUnit(String edges, LinkProperty property, double expected) {
        assertEquals(expected, bind(graph(edges), Options.NONE).value(property, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source,target,weight~a,b,1~b,a,-2|edges.csv line 3: \"weight\" is \"-2\". It must be 0 or more",
                "source,target,weight~a,b,NaN|line 2: \"weight\" is \"NaN\", which is not a number",
                "source,target,loss~a,b,2|between 0 and 1",
                "source,target,buffer~a,b,2.5|whole number",
                "source,target,capacity~a,b,\"1,500\"|ambiguous",
                "source;target;delay~a;b;1.500~b;a;2,5|ambiguous",
                "source,target,Delay (km)~a,b,2|the unit \"km\" does not fit",
                "source,target,type~a,b,Directed~b,c,Undirceted|line 3",
                "source,target~a,|line 2: \"target\" is empty",
                "a,b~b,c|no column \"source\"",
                "source,target|is empty"
            })
    void namesThePlaceAndTheValueOfAMistake(String edges, String message) {
        assertRefused(message, () -> bind(graph(edges), Options.NONE));
    }

    @Test
    void appliesMappingsAndDefaultsAndSaysSo() {
        Options options =
                Options.NONE.withColumn(Role.EDGE_CAPACITY, "pipe (Mbps)").withDefault(Role.EDGE_CAPACITY, "1G");
        Network network = bind(graph("source,target,pipe,capacity~a,b,5,9~b,a,,9"), options);
        assertArrayEquals(new double[] {5e6, 1e9}, network.values(LinkProperty.CAPACITY));
        assertTrue(
                network.notes()
                        .contains("Edge capacity: column \"pipe\" (Mbps); empty on 1 of 2 edges, which"
                                + " get the default 1G."),
                network.notes().toString());
    }

    @Test
    void mapsADelayWhereverItsColumnIs() {
        GraphTables graph = graph("source,target~a,b", "id,stay~a,4");
        Network network = bind(graph, RoleChoices.withColumn(Options.NONE, graph, "delay", "stay"));
        assertArrayEquals(new double[] {4, 0}, network.values(NodeProperty.DELAY));
        assertRefused(
                "no edge column \"gone\"",
                () -> bind(graph, RoleChoices.withColumn(Options.NONE, graph, "delay", "gone")));
    }

    @Test
    void takesOwnResultsOnlyWhenAsked() {
        GraphTables links = graph(
                "id,source,target,probability,traffic,capacity,latency,jitter,loss,status~0,a,b,1,5,8,3,2,0.5,ok");
        for (LinkProperty property : LinkProperty.values()) {
            assertFalse(bind(links, Options.NONE).has(property), property.name());
        }
        assertEquals(
                3,
                bind(links, Options.NONE.withColumn(Role.EDGE_DELAY, "latency")).value(LinkProperty.DELAY, 0));
        GraphTables exported = graph(
                "Source,Target,latency,Traffic (packets/s),Latency (ms),Jitter (ms),Loss,Status~a,b,7,1,9,2,0,ok");
        assertEquals(7, bind(exported, Options.NONE).value(LinkProperty.DELAY, 0));
    }

    @Test
    void keepsParallelEdgesAndDirections() {
        Network network = bind(graph("source,target,type~a,b,Undirected~a,b,~b,b,undirected"), Options.NONE);
        assertEquals(3, network.edgeCount());
        assertEquals(4, network.linkCount());
    }

    @Test
    void findsAMistakeInAFieldBeforeARun() {
        Job job = new Job(
                graph("source,target,km~a,b,3"),
                Options.NONE.with(Option.TO, "c").with(Option.SUM, "KM"));
        assertTrue(String.valueOf(job.problem(Option.TO)).contains("no node \"c\""));
        assertNull(job.problem(Option.SUM));
    }
}
