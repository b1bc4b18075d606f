package org.sojourn.formats.internal.trace;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.syntax.Fields;
import org.sojourn.formats.internal.syntax.Json;
import org.sojourn.formats.internal.syntax.Numerals;

/** Reads the JSON of RIPE Atlas, mtr and scamper, however the results are wrapped: in a list, or one to a line. */
final class JsonTraces {
    private final String file;
    private final Consumer<Trace> traces;
    private int multipath;

    private JsonTraces(String file, Consumer<Trace> traces) {
        this.file = file;
        this.traces = traces;
    }

    static void read(Source source, Consumer<Trace> traces, Consumer<String> notes) {
        JsonTraces reader = new JsonTraces(source.name(), traces);
        Json.parse(source, reader::take);
        if (reader.multipath > 0) {
            notes.accept(
                    "Each multipath trace (tracelb) of " + source.name() + " was read as one trace for each flow.");
        }
    }

    private boolean take(Element element) {
        String type = type(element);
        if (element.has("hubs")) {
            mtr(element);
        } else if (type.equals("trace")) {
            scamper(element);
        } else if (type.equals("tracelb")) {
            scamperMultipath(element);
        } else if (type.equals("traceroute") || element.has("prb_id") || element.has("msm_id")) {
            atlas(element);
        } else {
            return false;
        }
        return true;
    }

    private void atlas(Element result) {
        if (result.has("type") && !type(result).equals("traceroute")) {
            throw result.error("expected a traceroute result but found one of type "
                    + Wording.quote(result.text("type")) + ". Download a traceroute measurement.");
        }
        Trace trace =
                new Trace(file, result.has("prb_id") ? "probe " + result.text("prb_id") : origin(result.text("from")));
        for (Element hop : result.items("result")) {
            for (Element reply : hop.items("result")) {
                // A late reply belongs to an earlier probe, and a duplicate is timed from the first one's sending.
                if (!reply.text("from").isBlank() && reply.has("rtt") && !reply.has("late") && !reply.has("dup")) {
                    trace.answer(hopNumber(hop.require("hop")), reply.text("from"))
                            .add(time(reply.require("rtt")));
                }
            }
        }
        traces.accept(trace);
    }

    private void mtr(Element report) {
        Element run = report.find("mtr");
        Trace trace = new Trace(file, run == null ? null : origin(run.text("src")));
        for (Element hub : report.items("hubs")) {
            List<String> host = Fields.split(hub.require("host").text().replaceAll("[()]", " "));
            double lost = hub.has("Loss%") ? hub.require("Loss%").amount() / 100 : 0;
            if (host.isEmpty() || host.get(0).equals("???") || lost >= 1) {
                continue;
            }
            String address = host.get(host.size() - 1);
            trace.setName(address, host.get(0));
            double sent = hub.has("Snt") ? Numerals.whole(hub.text("Snt"), "Snt", Integer.MAX_VALUE, hub::error) : 1;
            double replies = hub.has("StDev") ? Math.max(1, Math.rint(sent * (1 - lost))) : 1;
            trace.answer(hopNumber(hub.require("count")), address)
                    .addSummary(time(hub.require("Avg")), hub.has("StDev") ? time(hub.require("StDev")) : 0, replies);
        }
        traces.accept(trace);
    }

    private void scamper(Element result) {
        Trace trace = new Trace(file, origin(result.text("src")));
        for (Element reply : result.items("hops")) {
            String address = address(reply);
            trace.answer(hopNumber(reply.require("probe_ttl")), address).add(time(reply.require("rtt")));
            if (!reply.text("name").isBlank()) {
                trace.setName(address, reply.text("name"));
            }
        }
        traces.accept(trace);
    }

    /** The probes of one flow follow one path. They time only the far end of each link. */
    private void scamperMultipath(Element result) {
        Map<String, Trace> flows = new LinkedHashMap<>();
        for (Element node : result.items("nodes")) {
            for (Element branch : node.items("links")) {
                for (Element link : branch.children()) {
                    for (Element probe : link.items("probes")) {
                        if (!probe.items("replies").isEmpty() && !address(link).equals("*")) {
                            Trace flow = flows.computeIfAbsent(
                                    probe.text("flowid"), id -> new Trace(file, origin(result.text("src"))));
                            RoundTrips times = flow.answer(hopNumber(probe.require("ttl")), address(link));
                            probe.items("replies").forEach(reply -> times.add(time(reply.require("rtt"))));
                        }
                    }
                }
            }
        }
        flows.values().forEach(flow -> addUntimedHops(flow, result));
        flows.values().forEach(traces);
        multipath++;
    }

    /** Not every flow is probed at every hop: it reaches its first answer through the nodes that link to that. */
    private static void addUntimedHops(Trace flow, Element result) {
        for (int hop = flow.hops().lastKey(); hop > 1; hop--) {
            Map<String, RoundTrips> answers = flow.hops().get(hop);
            if (answers != null && !flow.hops().containsKey(hop - 1)) {
                for (Element node : result.items("nodes")) {
                    boolean leadsHere = node.items("links").size() == 1
                            && node.items("links").get(0).children().stream()
                                    .anyMatch(link -> answers.containsKey(link.text("addr")));
                    if (leadsHere && !address(node).equals("*")) {
                        flow.answer(hop - 1, address(node));
                    }
                }
            }
        }
    }

    private static String type(Element result) {
        return result.text("type").strip().toLowerCase(Locale.ROOT);
    }

    private static String address(Element reply) {
        if (reply.text("addr").isBlank()) {
            throw reply.error("expected \"addr\" with the address that answered. Add it.");
        }
        return reply.text("addr");
    }

    private static @Nullable String origin(String text) {
        // Many machines share a private address, so it does not tell one origin from another.
        return text.isBlank() || (Addresses.isAddress(text) && Addresses.isPrivate(text)) ? null : "origin " + text;
    }

    private static int hopNumber(Element number) {
        return Numerals.whole(number.text(), "the hop", Trace.LAST_HOP, number::error);
    }

    private static double time(Element time) {
        return RoundTrips.time(time.text(), time::error);
    }
}
