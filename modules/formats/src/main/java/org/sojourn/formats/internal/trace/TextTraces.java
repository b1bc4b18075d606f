package org.sojourn.formats.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.draft.Draft;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.syntax.Numerals;
import org.sojourn.model.InputException;

/** Reads what traceroute prints on Linux, macOS and the BSDs, and tracert on Windows: any number of runs in a row. */
final class TextTraces {
    private static final Pattern HEADER = Pattern.compile("(?i)(tcp)?traceroute6? to |Tracing route to ");
    private static final Pattern GOAL = Pattern.compile("\\(([^()]++)\\)[^()]*?, (\\d{1,3}) hops max");
    private static final Pattern HOP = Pattern.compile("(?m)^\\h*+\\d{1,3}\\h++(?:\\*\\h++)*+"
            + "(?:\\*$|(?:\\S++\\h++){0,4}?<?[\\d.]++\\h?ms\\b(?:\\h++[^,;\\s]|\\h*+$))");
    private static final Pattern TIME = Pattern.compile("<?\\d[\\d.,]*ms");
    private static final Pattern SPACED_UNIT = Pattern.compile("(?<=\\d) ms(?= |$)");
    private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
    private static final Pattern HOP_NUMBER = Pattern.compile("\\d{1,3}");
    /** An AS number, a flag such as !H, an MPLS label or a guess at the hops back. */
    private static final Pattern REMARK = Pattern.compile("\\[.*]|!.*|<.*>|'.*'|\\*");
    /** The escape character that starts such a code has been taken for a space. */
    private static final Pattern COLOUR = Pattern.compile("\\[[\\d;]*m");

    private static final int LINES_BEFORE_HEADER = 10;

    private final String file;
    private final Consumer<Trace> traces;
    private @Nullable Trace trace;
    private @Nullable String responder;
    private int hop;
    /** The address and the last hop that the current run's header names; empty if it does not name both. */
    private List<String> goal = List.of();
    /** Whether a router ended the run at this hop, with a flag such as !H. */
    private boolean refused;

    private TextTraces(String file, Consumer<Trace> traces) {
        this.file = file;
        this.traces = traces;
    }

    static boolean recognises(Source source) {
        String head = source.head();
        String first = plain(Fields.split(Fields.firstLine(source)));
        return head.lines()
                        .limit(LINES_BEFORE_HEADER)
                        .anyMatch(line ->
                                HEADER.matcher(plain(Fields.split(line))).lookingAt())
                || (HOP.matcher(first).find()
                        && (head.contains("*")
                                || head.contains("(")
                                || Fields.split(first).stream().anyMatch(Addresses::isAddress)));
    }

    /** Returns a line with single spaces, and without a terminal's colours. */
    private static String plain(List<String> fields) {
        return COLOUR.matcher(String.join(" ", fields)).replaceAll("").strip();
    }

    static void read(Source source, Consumer<Trace> traces, Draft draft) {
        TextTraces reader = new TextTraces(source.name(), traces);
        try (Fields fields = new Fields(source)) {
            while (fields.next()) {
                try {
                    reader.line(fields);
                } catch (InputException e) {
                    // A run that was interrupted stops in the middle of its last line.
                    int line = fields.line();
                    if (fields.next() || reader.hop < 2) {
                        throw e;
                    }
                    draft.warnOfCut(
                            source.name() + " stops in the middle of line " + line + ", and what came before is used");
                    reader.goal = List.of();
                }
            }
        }
        if (!reader.goal.isEmpty() && !reader.refused && reader.hop < Integer.parseInt(reader.goal.get(1))) {
            draft.warnOfCut("The last trace of " + source.name() + " stops at hop " + reader.hop + ", short of "
                    + Wording.quote(reader.goal.get(0)));
        }
        reader.endTrace();
    }

    private void endTrace() {
        if (trace != null) {
            traces.accept(trace);
        }
        trace = null;
        hop = 0;
        goal = List.of();
    }

    private void line(Fields fields) {
        String line = plain(fields.all());
        List<String> tokens = Fields.split(SPACED_UNIT.matcher(line).replaceAll("ms"));
        if (HEADER.matcher(line).lookingAt()) {
            endTrace();
            trace = new Trace(file, null);
            Matcher header = GOAL.matcher(line);
            goal = header.find() ? List.of(header.group(1), header.group(2)) : List.of();
        } else if (!tokens.isEmpty() && HOP_NUMBER.matcher(tokens.get(0)).matches()) {
            int number = Numerals.whole(tokens.get(0), "the hop", Trace.LAST_HOP, fields::error);
            if (number <= hop) {
                endTrace();
            }
            hop = number;
            refused = false;
            responder = null;
            replies(tokens.subList(1, tokens.size()), fields);
        } else if (hop > 0
                && tokens.stream().anyMatch(token -> TIME.matcher(token).matches())) {
            replies(tokens, fields);
        }
    }

    private void replies(List<String> printed, Fields fields) {
        Trace current = trace == null ? new Trace(file, null) : trace;
        trace = current;

        String name = null;
        for (String token : responderFirst(printed)) {
            String bare = BRACKETS.matcher(token).replaceAll("");
            if (TIME.matcher(token).matches()) {
                if (responder == null) {
                    throw fields.unexpected("an address before each time, as in \"2  192.0.2.1  1.5 ms\",");
                }
                // Windows prints "<1 ms" for anything below that.
                String time = token.replace("ms", "").replace("<1", "0.5");
                current.answer(hop, responder).add(RoundTrips.time(time, fields::error));
                goal = goal.contains(responder) ? List.of() : goal;
                refused |= printed.stream().anyMatch(flag -> flag.startsWith("!"));
                name = null;
            } else if (!bare.equals(token) && Addresses.isAddress(bare)) {
                responder = bare;
                current.setName(bare, name == null ? bare : name);
            } else if (!REMARK.matcher(token).matches()) {
                if (name != null || !Double.isNaN(Numerals.parse(token))) {
                    throw fields.unexpected("a hop such as \"2  name (192.0.2.1)  1.5 ms  1.4 ms  *\"");
                }
                name = token;
                responder = token;
            }
        }
    }

    /** Windows prints the times and then who answered, or its words for silence. */
    private static List<String> responderFirst(List<String> tokens) {
        int probes = 0;
        boolean timed = false;
        for (;
                probes < tokens.size()
                        && (tokens.get(probes).equals("*")
                                || TIME.matcher(tokens.get(probes)).matches());
                probes++) {
            timed |= !tokens.get(probes).equals("*");
        }
        List<String> rest = tokens.subList(probes, tokens.size());
        if (!timed) {
            return probes > 0
                            && rest.stream()
                                    .noneMatch(token -> TIME.matcher(token).matches())
                    ? List.of()
                    : tokens;
        }
        List<String> reordered = new ArrayList<>(rest);
        reordered.addAll(tokens.subList(0, probes));
        return reordered;
    }
}
