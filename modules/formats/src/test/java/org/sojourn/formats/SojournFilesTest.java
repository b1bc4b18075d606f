package org.sojourn.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Sojourn;
import org.sojourn.formats.internal.topology.Fixtures;
import org.sojourn.model.InputException;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Analysis;

class SojournFilesTest {
    @Test
    void goesFromFilesToFilesButNeverOverAnInput(@TempDir Path folder) throws IOException {
        SojournFiles files = new SojournFiles().mapColumn("delay", "lag").defaultValue("capacity", "8 Mbps");
        Network network =
                files.readNetwork(Files.writeString(folder.resolve("links.csv"), "source,target,lag\na,b,3\n"));
        Path demands = Files.writeString(folder.resolve("demands.csv"), "source,target,rate\na,b,500\n");
        Analysis analysis =
                Sojourn.analyze(network, Settings.defaults().with(Setting.DEMANDS, files.readDemands(demands)));
        files.write(analysis, folder.resolve("results"));

        String summary = Files.readString(folder.resolve("results/summary.json"));
        // M/M/1 at 500 of 1000 packets/s takes 2 ms, beside 3 ms of delay.
        assertEquals(
                5,
                JsonParser.parseString(summary).getAsJsonObject().get("latency").getAsDouble(),
                1e-12);
        assertThrows(InputException.class, () -> files.write(analysis, folder));
    }

    @Test
    void readsSeveralFilesAsOneNetworkWithAFurtherColumn() {
        Network network = new SojournFiles()
                .keepColumn("cost")
                .readNetwork(List.of(Fixtures.path("weights.intra"), Fixtures.path("latencies.intra")));
        assertArrayEquals(
                new double[] {2.5, 2.5, 4, 4}, network.linkColumn("cost").orElseThrow());
        assertArrayEquals(new double[] {1, 1, 3, 3}, network.values(LinkProperty.DELAY));
    }
}
