package org.sojourn.formats.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** One way through a trace: an address for each hop that answered, with the share of the trace that went this way. */
final class Route {
    private final List<Stop> stops = new ArrayList<>();
    private final double share;

    private Route(double share) {
        this.share = share;
    }

    /**
     * Splits a trace where several addresses answer at a hop. Each gets its share of that hop's replies, and the first
     * to answer at one hop is joined to the first at the next, so that no more links are claimed than needed.
     */
    static List<Route> through(Trace trace) {
        NavigableSet<Double> cuts = new TreeSet<>();
        for (Map<String, RoundTrips> answers : trace.hops().values()) {
            Arrays.stream(cumulativeShares(answers)).forEach(cuts::add);
        }
        List<Route> routes = new ArrayList<>();
        double previous = 0;
        for (double cut : cuts) {
            Route route = new Route(cut - previous);
            double middle = (previous + cut) / 2;
            trace.hops().forEach((hop, answers) -> route.visit(hop, answers, middle));
            route.eraseLoops();
            routes.add(route);
            previous = cut;
        }
        return routes;
    }

    private static double[] cumulativeShares(Map<String, RoundTrips> answers) {
        double[] shares = answers.values().stream()
                .mapToDouble(times -> Math.max(1, times.count()))
                .toArray();
        for (int i = 1; i < shares.length; i++) {
            shares[i] += shares[i - 1];
        }
        double total = shares[shares.length - 1];
        return Arrays.stream(shares).map(sum -> sum / total).toArray();
    }

    private void visit(int hop, Map<String, RoundTrips> answers, double quantile) {
        double[] shares = cumulativeShares(answers);
        int index = 0;
        for (Map.Entry<String, RoundTrips> answer : answers.entrySet()) {
            if (quantile <= shares[index++]) {
                int previous = stops.isEmpty() ? 0 : stops.get(stops.size() - 1).hop;
                stops.add(new Stop(hop, Math.max(0, hop - previous - 1), answer.getKey(), answer.getValue()));
                return;
            }
        }
    }

    /** An address that answers twice is one stop. A trace that ends going round in circles ends where it first got. */
    private void eraseLoops() {
        List<String> kept = new ArrayList<>();
        List<Stop> all = new ArrayList<>(stops);
        Set<String> seen = new HashSet<>();
        int end = 0;
        for (int i = 0; i < all.size(); i++) {
            end = seen.add(all.get(i).address) ? i + 1 : end;
        }
        stops.clear();
        for (Stop stop : all.subList(0, end)) {
            int earlier = kept.indexOf(stop.address);
            if (earlier < 0) {
                kept.add(stop.address);
                stops.add(stop);
            } else {
                kept.subList(earlier + 1, kept.size()).clear();
                stops.subList(earlier + 1, stops.size()).clear();
            }
        }
    }

    List<Stop> stops() {
        return stops;
    }

    double share() {
        return share;
    }

    /** An address on a route, and the silence before it. */
    static final class Stop {
        final int hop;
        final int silentBefore;
        final String address;
        final RoundTrips times;

        Stop(int hop, int silentBefore, String address, RoundTrips times) {
            this.hop = hop;
            this.silentBefore = silentBefore;
            this.address = address;
            this.times = times;
        }

        /** Whether nobody knows how many hops lie before this one. */
        boolean followsUnknownStretch() {
            return hop == Trace.LAST_HOP && silentBefore > 0;
        }
    }
}
