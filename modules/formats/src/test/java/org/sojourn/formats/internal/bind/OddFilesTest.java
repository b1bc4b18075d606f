package org.sojourn.formats.internal.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.bind.Texts.assertRefused;
import static org.sojourn.formats.internal.bind.Texts.graph;
import static org.sojourn.formats.internal.bind.Texts.table;
import static org.sojourn.formats.internal.topology.Fixtures.edges;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.Demand;

/** Files that are legal, but easily taken for something else. */
class OddFilesTest {
    private static final GraphTables PAIR = graph("source,target,type~a,b,Undirected");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source,target~source,a~a,target~source,target|source>a,a>target,source>target",
                "source,target~a,b~source,target~b,c|a>b,b>c",
                "source,target,kind~start,end,directed~end,z,directed|start>end,end>z",
                "source,target~a,b~# removed, see the plan~#tag,b|a>b,#tag>b",
                "# Nodes: 3 Edges: 2~# FromNodeId\tToNodeId~0\t1~1\t2|0>1,1>2"
            })
    void tellsEdgesFromHeadersAndComments(String file, String expected) {
        assertEquals(expected, edges(graph(file)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source,target~a,b~#a,b|id~a|put a space after its #",
                "source,target~a,b|id,arrival~a,1~bb,5|\"bb\" has no edge",
                "source,target,delay,delay~a,b,1,2|id~a|several edge columns \"delay\""
            })
    void warnsOfLikelyMistakes(String edges, String nodes, String warning) {
        List<String> warnings =
                new Job(graph(edges, nodes), Options.NONE).bind().network().warnings();
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).contains(warning), warnings::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {",a,b~a,0,7~b,3,0", "a,b~0,7~3,0", "b,a,~7,0,a~0,3,b", "to\\from,a,b~b,7,0~a,0,3"})
    void readsAMatrixHoweverItNamesItsRows(String matrix) {
        assertEquals(
                List.of(Demand.packets("a", "b", 7), Demand.packets("b", "a", 3)),
                DemandTables.read(table(matrix), PAIR));
    }

    @Test
    void countsNoBytesAsPackets() {
        assertEquals(
                List.of(Demand.bits("a", "b", 8 << 20)),
                DemandTables.read(table("source,target,rate~a,b,1 MiB/s"), PAIR));
        assertRefused("not a number in a unit", () -> DemandTables.read(table("source,target,rate~a,b,8 Mo/s"), PAIR));
    }

    @Test
    void passesOverANodesRouteToItself() {
        assertEquals(
                1,
                RouteTables.read(table("node,destination,next~a,a,~a,b,b~b,b,b"), PAIR)
                        .table()
                        .size());
    }

    @Test
    void keepsTheCellsAndLinesOfALongTable() {
        int rows = 70_000;
        Table table = table(IntStream.range(0, rows)
                .mapToObj(row -> row + "," + (row < 66_000 ? "" + row : "-" + row + ".5") + (row == 100 ? "~" : ""))
                .collect(Collectors.joining("~", "id,value~", "")));
        for (int row = 0; row < rows; row++) {
            assertEquals(row, table.column("id").number(row));
            assertEquals(row < 66_000 ? row : -row - 0.5, table.column("value").number(row));
            assertEquals("table.csv line " + (row + (row > 100 ? 3 : 2)), table.place(row));
        }
    }
}
