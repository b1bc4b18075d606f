package org.sojourn.formats.internal.topology;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.source.TopologyReader;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.formats.internal.table.GraphTables;

/** Rocketfuel's weights and latencies: two routers and a value on each line. Only a file's name tells which it is. */
final class RocketfuelReader implements TopologyReader {
    private static final Pattern ROUTER = Pattern.compile("\\p{L}[^,+]*+[,+].*\\p{L}\\.?\\d+");
    private static final int LINES_SAMPLED = 20;
    private static final int LONGEST_NAME = 200;

    @Override
    public String format() {
        return "Rocketfuel";
    }

    @Override
    public boolean readsSeveral() {
        return true;
    }

    /** Whether a name is a place with a router's number stuck on, as in "San+Jose,+CA4062". */
    static boolean namesRouter(String name) {
        return name.length() <= LONGEST_NAME && ROUTER.matcher(name).matches();
    }

    @Override
    public boolean recognises(Source source) {
        List<String> first = Fields.split(Fields.firstLine(source));
        return first.size() == 3
                && !Double.isNaN(Numerals.parse(first.get(2)))
                && (source.extension().equals("intra")
                        || source.head()
                                .lines()
                                .limit(LINES_SAMPLED)
                                .map(Fields::split)
                                .anyMatch(line ->
                                        line.size() == 3 && namesRouter(line.get(0)) && namesRouter(line.get(1))));
    }

    static boolean holdsLatencies(Source source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        return name.contains("latenc") || name.contains("delay");
    }

    private static boolean holdsWeights(Source source) {
        return source.name().toLowerCase(Locale.ROOT).contains("weight");
    }

    @Override
    public GraphTables read(List<Source> sources) {
        long latencyFiles =
                sources.stream().filter(RocketfuelReader::holdsLatencies).count();
        if (latencyFiles > 1 || sources.size() - latencyFiles > 1) {
            throw sources.get(1)
                    .error("expected one file of weights and one of latencies, which only their names tell"
                            + " apart. Name them weights.intra and latencies.intra, and import one network at a time.");
        }
        Draft draft = new Draft(sources.get(0));
        draft.setDirected(true);
        Map<List<String>, Deque<Integer>> links = new HashMap<>();
        for (Source source : sources) {
            boolean first = draft.linkCount() == 0;
            int count = read(source, draft, links, first);
            if (count < draft.linkCount()) {
                throw source.error("expected the " + Wording.count(draft.linkCount(), "link") + " of "
                        + sources.get(0).name() + " but found " + count
                        + ". The file is cut off or of another network.");
            }
            draft.note(meaning(source));
        }
        int oneWay = draft.linksWithoutTwin();
        if (oneWay > 0) {
            draft.warnOfCut(
                    "The way back is missing for " + Wording.count(oneWay, "link") + ", though Rocketfuel lists both");
        }
        return draft.finish(format());
    }

    private static String meaning(Source source) {
        if (holdsLatencies(source)) {
            return "The values of " + source.name() + " are delays in whole ms; 1 ms stands for anything up to that.";
        }
        return "The values of " + source.name()
                + (holdsWeights(source)
                        ? " are routing costs."
                        : " were taken as routing costs. If they are latencies, put \"latencies\" in the file's name.");
    }

    private static int read(Source source, Draft draft, Map<List<String>, Deque<Integer>> links, boolean first) {
        boolean latencies = holdsLatencies(source);
        int count = 0;
        try (Fields fields = new Fields(source)) {
            for (; fields.next(); count++) {
                fields.expect(3, "two routers and a value");
                Deque<Integer> between =
                        links.computeIfAbsent(List.of(fields.get(0), fields.get(1)), ends -> new ArrayDeque<>());
                if (!first && between.isEmpty()) {
                    throw fields.unexpected("a link that " + draft.graph().name() + " has too");
                }
                int link = first
                        ? draft.link(router(draft, fields.get(0)), router(draft, fields.get(1)), fields.line())
                        : between.remove();
                if (first) {
                    between.add(link);
                }
                if (latencies) {
                    draft.setDelay(link, fields.amount(2, "the latency"));
                } else {
                    draft.setCost(link, fields.amount(2, "the weight"));
                }
            }
        }
        return count;
    }

    private static String router(Draft draft, String name) {
        draft.graph().setLabel(draft.graph().node(name), name.replace('+', ' '));
        return name;
    }
}
