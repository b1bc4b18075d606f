package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * A format of network file, as patterns in which $n stands for a node's or a link's number, $a and $b for a link's
 * ends, and $v for a value. In a heading, $n is the count of what follows.
 */
final class InputFormat {
    static final int LINKS_PER_NODE = 3;
    static final InputFormat GEXF = new InputFormat(
            "graph.gexf",
            "<gexf><graph defaultedgetype='undirected'><attributes class='edge'>"
                    + "<attribute id='0' title='delay'/></attributes><nodes>",
            "<node id='n$n' label='Node $n'/>",
            "</nodes><edges>",
            "<edge id='$n' source='n$a' target='n$b'><attvalues><attvalue for='0' value='$v'/></attvalues></edge>",
            "</edges></graph></gexf>");
    static final List<InputFormat> ALL = List.of(
            new InputFormat(
                    "edges.csv", "", "", "source,target,type,capacity,delay", "n$a,n$b,Undirected,10 Gbps,$v", ""),
            GEXF,
            new InputFormat(
                    "graph.graphml",
                    "<graphml><key id='d' for='edge' attr.name='delay' attr.type='double'/>"
                            + "<graph edgedefault='undirected'>",
                    "<node id='n$n'/>",
                    "",
                    "<edge source='n$a' target='n$b'><data key='d'>$v</data></edge>",
                    "</graph></graphml>"),
            new InputFormat(
                    "zoo.gml",
                    "graph [",
                    "node [ id $n label \"n$n\" Longitude $v Latitude $v ]",
                    "",
                    "edge [ source $a target $b LinkLabel \"$v Gbps\" ]",
                    "]"),
            new InputFormat(
                    "node-link.json",
                    "{\"directed\": false, \"nodes\": [",
                    "{\"id\": \"n$n\", \"pos\": [$v, $v]},",
                    "], \"links\": [",
                    "{\"source\": \"n$a\", \"target\": \"n$b\", \"delay\": $v},",
                    "]}"),
            new InputFormat(
                    "sndlib.txt",
                    "NODES (",
                    "n$n ( $v $v )",
                    ")\nLINKS (",
                    "L$n ( n$a n$b ) 1000 0 0 0 ( 40 $v )",
                    ")"),
            new InputFormat(
                    "sndlib.xml",
                    "<network><networkStructure><nodes>",
                    "<node id='n$n'><coordinates><x>$v</x><y>$v</y></coordinates></node>",
                    "</nodes><links>",
                    "<link id='L$n'><source>n$a</source><target>n$b</target></link>",
                    "</links></networkStructure></network>"),
            new InputFormat(
                    "repetita.graph",
                    "NODES $n\nlabel x y",
                    "n$n $v $v",
                    "EDGES $n\nlabel src dest weight bw delay",
                    "e$n $a $b 10 1000000 $v",
                    ""),
            new InputFormat("rocketfuel.intra", "", "", "", "n$a n$b $v", ""),
            new InputFormat("rocketfuel.cch", "", "$n @Here (3) -> <$a> <$b> <0> =n$n r0", "", "", ""),
            new InputFormat("caida.txt", "", "", "", "$a|$b|-1", ""),
            new InputFormat(
                    "gephi.gdf",
                    "nodedef>name VARCHAR",
                    "n$n",
                    "edgedef>node1 VARCHAR,node2 VARCHAR,delay DOUBLE",
                    "n$a,n$b,$v",
                    ""));

    final String file;
    private final List<String> patterns;

    private InputFormat(String file, String start, String node, String middle, String link, String end) {
        this.file = file;
        patterns = List.of(start, node, middle, link, end);
    }

    /** Writes a seeded network with a few hubs, in which every node has a way to node 0. */
    void write(int nodes, Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        int[] counts = {1, nodes, 1, LINKS_PER_NODE * nodes, 1};
        for (int part = 0; part < counts.length; part++) {
            String[] pieces = patterns.get(part).split("\\$", -1);
            for (int i = 0; i < counts[part] && !patterns.get(part).isEmpty(); i++) {
                int number = part % 2 == 1 ? i : counts[Math.min(part + 1, counts.length - 1)];
                append(pieces, number, i % nodes, random, text);
            }
        }
        Files.writeString(folder.resolve(file), text);
    }

    private static void append(String[] pieces, int number, int node, Random random, StringBuilder text) {
        text.append(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            char mark = pieces[i].charAt(0);
            if (mark == 'v') {
                text.append((1 + random.nextInt(800)) / 10.0);
            } else {
                text.append(
                        mark == 'n' ? number : mark == 'a' ? node : (int) (node * Math.pow(random.nextDouble(), 2)));
            }
            text.append(pieces[i], 1, pieces[i].length());
        }
        text.append('\n');
    }
}
