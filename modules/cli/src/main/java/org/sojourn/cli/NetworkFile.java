package org.sojourn.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.bind.Job;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.read.InputFiles;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.write.*;
import org.sojourn.result.Result;

/** The network that was named, with whatever a project has saved beside it. */
final class NetworkFile {
    private final GraphTables tables;

    NetworkFile(GraphTables tables) {
        this.tables = tables;
    }

    static NetworkFile open(List<Path> paths, @Nullable Path nodes) {
        List<Source> sources = paths.stream().map(Source::of).collect(Collectors.toList());
        return new NetworkFile(InputFiles.network(sources, nodes == null ? null : Source.of(nodes)));
    }

    GraphTables tables() {
        return tables;
    }

    Options savedOptions() {
        return Options.NONE;
    }

    Job job(Options options) {
        return new Job(tables, options);
    }

    Content gexf(Result result) {
        return new GexfOutput(tables, result, null);
    }
}
