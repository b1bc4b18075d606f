package org.sojourn.formats.internal.topology;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.source.TopologyReader;

/** Finds the other half of a network that is published as two files, where it lies beside the first. */
final class Companions {
    private Companions() {}

    /** Returns the file that completes this one, or null. */
    static @Nullable Source of(Source source, TopologyReader reader) {
        Path path = source.path();
        if (path == null) {
            return null;
        }
        for (String name : names(source, reader)) {
            for (String spelling : List.of(name, name + ".gz")) {
                Path candidate = path.resolveSibling(spelling);
                if (Files.isRegularFile(candidate) && reader.recognises(Source.of(candidate))) {
                    return Source.of(candidate);
                }
            }
        }
        return null;
    }

    private static List<String> names(Source source, TopologyReader reader) {
        String name = source.name().replaceFirst("\\.gz$", "");
        if (reader instanceof RocketfuelReader) {
            String other = RocketfuelReader.holdsLatencies(source)
                    ? name.replace("latencies", "weights")
                    : name.replace("weights", "latencies");
            return other.equals(name) ? List.of() : List.of(other);
        }
        if (reader instanceof RepetitaReader) {
            String stem = name.replaceFirst("\\.graph$|(\\.\\d{4})?\\.demands$", "");
            return RepetitaReader.holdsDemands(source)
                    ? List.of(stem + ".graph")
                    : List.of(stem + ".demands", stem + ".0000.demands");
        }
        if (reader instanceof SndlibXmlReader || reader instanceof SndlibNativeReader) {
            // A matrix is named demandMatrix-NETWORK-…, with the time of its measurement.
            String network = name.replaceFirst("^demandMatrix-([^-.]+).*(\\.\\w+)$", "$1$2");
            return network.equals(name) ? List.of() : List.of(network);
        }
        return List.of();
    }
}
