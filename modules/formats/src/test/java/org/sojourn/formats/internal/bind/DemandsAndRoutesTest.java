package org.sojourn.formats.internal.bind;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.bind.Texts.assertRefused;
import static org.sojourn.formats.internal.bind.Texts.graph;
import static org.sojourn.formats.internal.bind.Texts.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.Catalogue;
import org.sojourn.model.Demand;
import org.sojourn.model.ExplicitPath;
import org.sojourn.model.NextHop;
import org.sojourn.model.Routes;
import org.sojourn.model.Setting;

class DemandsAndRoutesTest {
    private final GraphTables graph =
            graph("id,source,target,type~e,1,2,Undirected~f,2,3,~g,3,4,", "id,label~1,Oslo~2,Rome~3,Twin~4,Twin");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,rate~1,2,2~2,1,0.5",
                "To;From;Demand (per min)~Rome;Oslo;120~oslo;2.0;30",
                ",Oslo,Rome~Oslo,0,2~Rome,0.5,-",
                "Traffic~~from/to;1;2~1;;2~2;0,5;",
                "source,1,2~1,,2~2,0.5,0"
            })
    void readsPacketDemands(String text) {
        assertEquals(
                List.of(Demand.packets("1", "2", 2), Demand.packets("2", "1", 0.5)),
                DemandTables.read(table(text), graph));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,bitrate~1,2,2e6",
                "source,target,Bitrate (Mbit/s)~1,2,2",
                "source,target,Rate (Mbit/s)~1,2,2",
                "source,target,rate_mbps~1,2,2",
                "source,target,Mbps~1,2,2",
                "source,target,rate,unit~1,2,2,Mbps",
                "source,target,rate~1,2,2 Mbps",
                "source,target,rate,bitrate~1,2,,2M",
                "Mbit/s,1,2~1,,2~2,,"
            })
    void readsBitDemands(String text) {
        assertEquals(List.of(Demand.bits("1", "2", 2e6)), DemandTables.read(table(text), graph));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source,target,rate~1,9,1|line 2: there is no node \"9\"",
                "source,target,rate~1,Twin,1|several nodes are labelled",
                "source,target,rate~1,2,|\"rate\" is empty",
                "source,target,rate,bitrate~1,2,1,1|Keep one",
                "source,target,capacity~1,2,1|no column \"rate\"",
                "source,target,capacity_mbps~1,2,1|no column \"rate\"",
                "1,2,5~2,1,7|no column \"source\"",
                "id,arrival~1,2|no column \"source\"",
                "source,target,rate|holds no demands"
            })
    void refusesBadDemands(String text, String message) {
        assertRefused(message, () -> DemandTables.read(table(text), graph));
    }

    @Test
    void reportsDemandsOfAbsentNodesWhereTheyAreSkipped() {
        Problem problem = new Job(graph, Options.NONE)
                .demands(table("source,target,rate~1,2,1~1,gone,1"))
                .skippingAbsent()
                .bind();
        assertEquals(1, problem.settings().get(Setting.DEMANDS).list().size());
        assertTrue(problem.network().warnings().get(0).contains("\"gone\""));
    }

    @Test
    void readsBothKindsOfRoutesAndTheirOwnTables() {
        Routes hops = Routes.ofTable(List.of(
                NextHop.of("1", "3", "2").withLink("e").withShare(0.25).withOrigin("1"), NextHop.of("2", "3", "3")));
        Routes paths = Routes.ofPaths(List.of(ExplicitPath.of(List.of("2", "1")).withShare(3)));
        assertEquals(
                hops,
                RouteTables.read(table("Node,Dest,Next hop,Link,Share,Origin~Oslo,3,Rome,e,25%,1~2,3,3,,,"), graph));
        assertEquals(paths, RouteTables.read(table("source,target,path,share~2,1,Rome > Oslo,3"), graph));
        assertEquals(hops, RouteTables.read(RouteTables.toTable("copy", hops), graph));
        assertEquals(paths, RouteTables.read(RouteTables.toTable("copy", paths), graph));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "node,destination,next~3,1,2|line 2: there is no link from \"3\" to \"2\"",
                "node,destination,next,link~1,3,2,f|there is no link \"f\"",
                "source,target,path~1,3,1>2|must end at its target",
                "source,target,path~1,3,1>>3|lacks a node",
                "source,target,rate~1,3,2|no column \"path\""
            })
    void refusesBadRoutes(String text, String message) {
        assertRefused(message, () -> RouteTables.read(table(text), graph));
    }

    @Test
    void readsACatalogue() {
        Catalogue catalogue = CatalogueTables.read(table("Cost (EUR);Speed~1,5;OC-3~9;10 Gbps"));
        assertArrayEquals(new double[] {155.52e6, 1e10}, catalogue.capacities());
        assertArrayEquals(new double[] {1.5, 9}, catalogue.prices());
    }
}
