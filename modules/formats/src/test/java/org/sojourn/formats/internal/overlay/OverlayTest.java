package org.sojourn.formats.internal.overlay;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.topology.Fixtures.cells;
import static org.sojourn.formats.internal.topology.Fixtures.read;

import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.InputException;

class OverlayTest {
    private final GraphTables graph = read("isles.gml");

    private String load(String csv) {
        return new Overlay(graph, RoleMapping.GUESSED).add(CsvTables.read(Source.of("table.csv", csv)));
    }

    private void assertRefused(String csv, String words) {
        String message = assertThrows(InputException.class, () -> load(csv)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void nodesMatchByIdOrLabelAndStrangersAreNamed() {
        String account = load("node;Delay (us);Postcode\nOban & Mull;2,5;007\n2;500;\nIona;1;1");
        assertEquals("0.0025,,0.5,", cells(graph.nodes(), "delay"));
        assertEquals("007,,,", cells(graph.nodes(), " Postcode"));
        assertTrue(account.contains("onto 2 of 4 nodes") && account.contains("Iona"), account);
    }

    @Test
    void speedsGoIntoTheColumnThatHoldsThemAlready() {
        load("from,to,Bandwidth (Mbit/s)\n0,1,1\n0,1,2\n2,1,\n3,2,1 Gbps");
        assertEquals("1000000,2000000,45000000,1000000000,100000000,", cells(graph.edges(), "capacity"));
    }

    @Test
    void oneRowStandsForAllParallelEdgesAndAnIdForOne() {
        load("source,target,cost\n1,0,7");
        load("id,cost\ne0,9");
        assertEquals("9,7,,,,", cells(graph.edges(), "cost"));
    }

    @Test
    void synonymThatMeansSomethingElseFillsNoRole() {
        load("source,target,Speed (km/h)\n1,2,30");
        assertEquals(45e6, graph.edges().column("capacity").number(2));
        assertEquals(",,30,,,", cells(graph.edges(), " Speed (km/h)"));
    }

    @Test
    void mistakesAreNamed() {
        assertRefused("id,delay\nSkye,1", "table.csv line 2: several nodes have the label");
        assertRefused("source,target,cost\n1,2,1\n2,1,2", "table.csv line 3: this row gives other values");
        assertRefused("source,target,capacity\n1,2,fast", "table.csv line 2");
        assertRefused("id,delay\nIona,1", "no row names a node");
    }
}
