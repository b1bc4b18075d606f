package org.sojourn.formats.internal.trace;

import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.source.TopologyReader;
import org.sojourn.formats.internal.syntax.Json;
import org.sojourn.formats.internal.table.GraphTables;

/** Traceroutes of RIPE Atlas, traceroute, mtr and scamper, in any mixture, as one network. */
public final class TraceReader implements TopologyReader {
    private static final Pattern JSON_KEY = Pattern.compile(
            "\"(prb_id|msm_id|hubs|probe_ttl)\"\\s*+:|\"type\"\\s*+:\\s*+\"(trace(route|lb)?|cycle-start)\"");
    private static final Pattern GRAPH_KEY = Pattern.compile("\"(multigraph|directed)\"\\s*+:");

    @Override
    public String format() {
        return "traceroutes";
    }

    @Override
    public boolean readsSeveral() {
        return true;
    }

    @Override
    public boolean recognises(Source source) {
        return Json.recognises(source)
                ? JSON_KEY.matcher(source.head()).find()
                        && !GRAPH_KEY.matcher(source.head()).find()
                : TextTraces.recognises(source);
    }

    @Override
    public GraphTables read(List<Source> sources) {
        Source first = sources.get(0);
        Draft draft = sources.size() == 1
                ? new Draft(first)
                : new Draft(first, first.name() + " and " + Wording.count(sources.size() - 1L, "other file"));
        TraceGraph graph = new TraceGraph(draft);
        for (Source source : sources) {
            if (Json.recognises(source)) {
                JsonTraces.read(source, graph::add, draft::note);
            } else {
                TextTraces.read(source, graph::add, draft);
            }
        }
        if (draft.linkCount() == 0) {
            throw first.error(
                    "expected a trace in which some hop answers, but found none. Check that the file is whole.");
        }
        graph.finish();
        return draft.finish(format());
    }
}
