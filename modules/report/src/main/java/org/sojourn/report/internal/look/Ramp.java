package org.sojourn.report.internal.look;

import java.awt.Color;
import org.sojourn.report.internal.draw.Theme;

/** A run of colours. None relies on telling red from green. */
public enum Ramp {
    /** From cool to hot, where more is worse. */
    HEAT(0x2f7fb5, 0x4fb3b8, 0xe6c83e, 0xf08a24, 0xcc2222),
    /** From pale to deep, where more is just more. */
    AMOUNT(0xcfdc52, 0x72c86e, 0x27ab9f, 0x2a8acb, 0x4a62e0),
    /** From mild to grave, where even the least may be bad, so that no colour is cool. */
    HARM(0xf2dc7a, 0xf3b340, 0xee8024, 0xd23f22, 0x9c1220),
    /** From better through unchanged to worse. */
    CHANGE(0x1f66b0, 0x6fa8d6, 0x9a9a94, 0xf0a04b, 0xc8321e);

    @SuppressWarnings("ImmutableEnumChecker") // Never written, never handed out.
    private final int[] stops;

    Ramp(int... stops) {
        this.stops = stops;
    }

    /** Returns the colour at a position from 0 to 1. */
    public Color at(double position) {
        double scaled = Math.max(0, Math.min(1, position)) * (stops.length - 1);
        int stop = Math.min((int) scaled, stops.length - 2);
        return Theme.blend(new Color(stops[stop]), new Color(stops[stop + 1]), scaled - stop);
    }
}
