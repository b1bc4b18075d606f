package org.sojourn.formats.internal.bind;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.read.InputFiles;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.model.InputException;

/** Whatever is done to a file, reading gives a network or our own message, which names a file or a node. */
class MutatedFilesTest {
    private static final List<String> NETWORKS = List.of(
            "id,source,target,type,Delay (ms),capacity_mbps,loss\ne,a,b,Undirected,1.5,10,2%\nf,b,c,,\"2,5\",OC-3,\n",
            "<gexf><graph defaultedgetype=\"undirected\"><attributes class=\"edge\"><attribute id=\"0\""
                    + " title=\"delay\">"
                    + "<default>2</default></attribute></attributes><nodes><node id=\"a\"><position"
                    + " x=\"1\" y=\"2\"/></node>"
                    + "</nodes><edges><edge source=\"a\" target=\"b\" weight=\"2\"><attvalues><attvalue"
                    + " for=\"0\" value=\"3\"/>"
                    + "</attvalues></edge><edge source=\"b\" target=\"c\"/></edges></graph></gexf>");
    private static final List<String> DEMANDS =
            List.of("source;target;rate;priority\na;c;1,5;2\nb;c;3 Mbps;\n", ",a,b\na,0,1\nb,2,\n");
    private static final List<String> ROUTES =
            List.of("node,destination,next,share\na,c,b,1\nb,c,c,\n", "source,target,path\na,c,a>b>c\n");
    private static final String[] PIECES = {
        ",", ";", "\t", "\"", "\n", "\r", " ", "-", ".", "e", "9e307", "0", "(", ")", ">", "'", "=", "\0", "İ",
        "\ud83d", "%", "x", "/"
    };

    @Property(seed = "7", tries = 1500)
    void givesANetworkOrAMessage(@ForAll long seed) {
        Random random = new Random(seed);
        int victim = random.nextInt(5);
        Source network = pick(NETWORKS, victim == 0, random);
        Source nodes = pick(List.of("id,label,arrival,lat\na,A,120/h,50\nb,B,,\nc,C,2,\n"), victim == 1, random);
        try {
            Problem problem = new Job(InputFiles.network(List.of(network), nodes), Options.NONE)
                    .demands(InputFiles.demands(pick(DEMANDS, victim == 2, random), null))
                    .routes(CsvTables.read(pick(ROUTES, victim == 3, random)))
                    .catalogue(CsvTables.read(pick(List.of("capacity,price\n1G,5\n10G,$20\n"), victim == 4, random)))
                    .bind();
            assertTrue(problem.network().nodeCount() > 0);
        } catch (InputException e) {
            assertTrue(e.getMessage().contains("sample") || e.getMessage().startsWith("node "), e.getMessage());
        }
    }

    private static Source pick(List<String> samples, boolean mutated, Random random) {
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        for (int changes = mutated ? 1 + random.nextInt(4) : 0; changes > 0; changes--) {
            int from = random.nextInt(text.length() + 1);
            int to = random.nextInt(12) == 0 ? text.length() : Math.min(text.length(), from + random.nextInt(4));
            text.replace(from, to, random.nextBoolean() ? PIECES[random.nextInt(PIECES.length)] : "");
        }
        return Source.of("sample", text.toString());
    }
}
