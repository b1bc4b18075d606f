package org.sojourn.formats.internal.placement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.formats.internal.topology.Fixtures.edges;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;

class PlacementTest {
    private static GraphTables map(String nodes, String edges) {
        return CsvGraphs.read(
                Source.of("edges", "source,target\n" + edges), Source.of("nodes", "id,lat,lon\n" + nodes));
    }

    private static double distance(Placement placement, int one, int other) {
        return Math.hypot(placement.x(one) - placement.x(other), placement.y(one) - placement.y(other));
    }

    @Test
    void northIsUpAndTheDateLineCutsNothing() {
        Placement placement =
                Placement.of(map("west,-36,174\nmiddle,-18,179\neast,-14,-171", "west,middle\nmiddle,east"));
        assertTrue(placement.y(0) < placement.y(1) && placement.y(1) < placement.y(2));
        assertEquals(2, (placement.x(2) - placement.x(1)) / (placement.x(1) - placement.x(0)), 1e-9);
    }

    @Test
    void nodeWithoutCoordinatesStandsAmongItsNeighbours() {
        Placement placement =
                Placement.of(map("a,0,0\nb,0,10\nfork,,\nleaf,,\ntwin,0,0", "a,fork\nfork,b\nb,leaf\na,twin"));
        double span = distance(placement, 0, 1);
        assertEquals(span / 2, distance(placement, 0, 2), span / 20);
        assertEquals(span / 2, distance(placement, 1, 2), span / 20);
        assertEquals(span / 20, distance(placement, 1, 3), span / 25);
        assertEquals(span / 50, distance(placement, 0, 4), span / 60);
    }

    @Test
    void graphWithoutPositionsIsUnfoldedAndItsPartsLieApart() {
        int ring = 30;
        String links = IntStream.range(0, ring)
                .mapToObj(node -> node + "," + (node + 1) % ring + "\n")
                .collect(Collectors.joining());
        Placement placement = Placement.of(map("0,,", links + "p,q\nr,r"));
        for (int node = 0; node < ring; node++) {
            assertTrue(distance(placement, node, (node + ring / 2) % ring)
                    > 5 * distance(placement, node, (node + 1) % ring));
            assertTrue(placement.y(ring) < placement.y(node) || placement.x(ring) > placement.x(node));
        }
    }
}
