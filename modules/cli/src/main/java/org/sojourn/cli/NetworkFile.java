package org.sojourn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.read.InputFiles;
import org.sojourn.formats.internal.read.NodeColumns;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.plugin.internal.state.Inputs;

/** The network that was named, with whatever a project has saved beside it. */
final class NetworkFile {
    /** Gephi knows these formats by their extension alone. */
    private static final Set<String> LEFT_TO_GEPHI = Set.of("net", "gdf", "dot", "gv", "dl", "vna", "tlp", "tgf");

    private final GraphTables tables;
    private final Inputs saved;

    NetworkFile(GraphTables tables, Inputs saved) {
        this.tables = tables;
        this.saved = saved;
    }

    static NetworkFile open(Request request) {
        List<Source> sources = request.networks().stream().map(Source::of).collect(Collectors.toList());
        Source nodes = request.source(Request.NODES);
        NetworkFile file = sources.size() == 1 ? byGephi(sources.get(0), request) : null;
        if (file == null) {
            return new NetworkFile(InputFiles.network(sources, nodes), Inputs.NONE);
        }
        if (nodes != null) {
            NodeColumns.add(CsvTables.read(nodes), file.tables);
        }
        return file;
    }

    private static @Nullable NetworkFile byGephi(Source source, Request request) {
        boolean isZip = source.head().startsWith("PK\3\4");
        if (source.extension().equals("gephi") || (isZip && source.head().contains("Project_xml"))) {
            List<String> texts = new ArrayList<>(request.all(Request.COLUMN));
            texts.addAll(request.all(Option.SUM.flag()));
            texts.addAll(request.all(Request.DEMANDS));
            return GephiFiles.project(source, texts);
        }
        boolean isGephis = LEFT_TO_GEPHI.contains(source.extension()) && !InputFiles.isPublished(source);
        return isGephis ? new NetworkFile(GephiImports.read(source), Inputs.NONE) : null;
    }

    GraphTables tables() {
        return tables;
    }

    Inputs saved() {
        return saved;
    }
}
