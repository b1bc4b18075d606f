package org.sojourn.formats.internal.trace;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.InputException;

/** One traceroute: who answered at each hop, and how soon. */
final class Trace {
    /** The largest time to live. RIPE Atlas sends one last probe with it after a run of silent hops. */
    static final int LAST_HOP = 255;

    private static final int MOST_ANSWERS = 1000;

    private final NavigableMap<Integer, Map<String, RoundTrips>> hops = new TreeMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final String file;
    private final @Nullable String origin;
    private int answerCount;

    /** Starts a trace of a file, from a named origin or from one that the file does not give. */
    Trace(String file, @Nullable String origin) {
        this.file = file;
        this.origin = origin;
    }

    /** Returns the times of an address at a hop, and so records that it answered. */
    RoundTrips answer(int hop, String address) {
        Map<String, RoundTrips> answers = hops.computeIfAbsent(hop, unused -> new LinkedHashMap<>());
        if (!answers.containsKey(address) && ++answerCount > MOST_ANSWERS) {
            throw new InputException(file + ": more than the limit of " + MOST_ANSWERS
                    + " addresses answer in one trace. Check that this is the right kind of file.");
        }
        return answers.computeIfAbsent(address, unused -> new RoundTrips());
    }

    void setName(String address, String name) {
        names.put(address, name);
    }

    /** Returns the name that the file gives an address, or else the address. */
    String name(String address) {
        return names.getOrDefault(address, address);
    }

    /** Returns the hops that answered, by number. */
    NavigableMap<Integer, Map<String, RoundTrips>> hops() {
        return hops;
    }

    String file() {
        return file;
    }

    @Nullable
    String origin() {
        return origin;
    }
}
