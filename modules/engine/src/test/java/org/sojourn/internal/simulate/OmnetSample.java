package org.sojourn.internal.simulate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.model.Demand;
import org.sojourn.model.Demands;
import org.sojourn.model.ExplicitPath;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.PacketSize;
import org.sojourn.model.Routes;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultTable;

/** A network with the delays that OMNeT++ measured in it, a row for each demand. */
public final class OmnetSample {
    private static final List<String> MEASURED = List.of("source", "target", "latency", "jitter", "p50", "p90");

    public final Network network;
    public final Settings settings;
    private final List<String[]> measured;

    public OmnetSample(Path folder) throws IOException {
        NetworkBuilder builder = Network.builder();
        for (String[] edge : rows(folder.resolve("edges.csv"))) {
            builder.directed(edge[0], edge[1])
                    .set(LinkProperty.CAPACITY, Double.parseDouble(edge[2]))
                    .set(LinkProperty.BUFFER, Double.parseDouble(edge[3]));
        }
        network = builder.build();
        List<Demand> demands = rows(folder.resolve("demands.csv")).stream()
                .map(row -> Demand.packets(row[0], row[1], Double.parseDouble(row[2])))
                .collect(Collectors.toList());
        List<ExplicitPath> paths = rows(folder.resolve("routes.csv")).stream()
                .map(row -> ExplicitPath.of(List.of(row[2].split(">"))))
                .collect(Collectors.toList());
        settings = Settings.defaults()
                .with(Setting.DEMANDS, Demands.of(demands))
                .with(Setting.ROUTES, Routes.ofPaths(paths))
                .with(Setting.PACKET_SIZE, PacketSize.mix(new double[] {300, 1700}, new double[] {1, 1}))
                .with(Setting.PERCENTILES, List.of(90.0));
        measured = rows(folder.resolve("measured.csv"));
    }

    /** Returns a column's mean absolute error over the demands, in percent. */
    public double error(Result result, String column) {
        ResultTable pairs = result.pairs().orElseThrow();
        return IntStream.range(0, measured.size())
                .mapToDouble(row -> 100 * Math.abs(pairs.number(column, row) / measured(column, row) - 1))
                .average()
                .orElseThrow();
    }

    public double measured(String column, int row) {
        return Double.parseDouble(measured.get(row)[MEASURED.indexOf(column)]);
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.toList());
    }
}
