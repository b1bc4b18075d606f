package org.sojourn.formats.internal.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Names the machine that a trace started from, where its file does not. */
final class Origins {
    private final Map<List<String>, String> known = new HashMap<>();
    private int count;

    /**
     * Two such traces share their origin if they start with the same address, and either stand in one file or leave by
     * the same public address. A home router's private address alone says nothing.
     */
    String of(Trace trace) {
        String stated = trace.origin();
        if (stated != null) {
            return stated;
        }
        List<String> addresses = trace.hops().values().stream()
                .map(answers -> answers.keySet().iterator().next())
                .collect(Collectors.toList());
        String first = trace.hops().firstKey() + " " + addresses.get(0);
        List<List<String>> marks = new ArrayList<>();
        marks.add(List.of("file", trace.file(), first));
        addresses.stream()
                .filter(address -> !Addresses.isPrivate(address))
                .findFirst()
                .ifPresent(gateway -> marks.add(List.of("gateway", gateway, first)));
        String origin = marks.stream()
                .map(known::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> "source " + ++count);
        marks.forEach(mark -> known.putIfAbsent(mark, origin));
        return origin;
    }
}
