package org.sojourn.plugin.internal.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lets equal numbers share a box: many columns hold few distinct values, or those of another column. */
final class Boxes {
    private static final int RECENT = 251;

    private final Double[] recent = new Double[RECENT];

    Boxes() {
        Arrays.fill(recent, Double.NaN);
    }

    /** Returns null for NaN and infinities: either breaks Gephi's ranking. */
    @Nullable
    Double of(double number) {
        if (!Double.isFinite(number)) {
            return null;
        }
        int slot = Math.floorMod(Double.hashCode(number), RECENT);
        if (recent[slot] != number) {
            recent[slot] = number;
        }
        return recent[slot];
    }
}
