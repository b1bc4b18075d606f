package org.sojourn.report.internal.look;

import java.awt.Color;

/** A state that no scale holds, with a colour that lies on no ramp. */
public enum Mark {
    OVERLOADED("Overloaded", 0x8a00d4),
    UNREACHABLE("Unreachable", 0x1b1b1b),
    CUTS_OFF("Cuts traffic off", 0x1b1b1b),
    OUT_OF_SERVICE("Out of service", 0x1b1b1b),
    RECOVERED("Finite again", 0x0b3a75),
    NO_QUEUE("No queue", 0xd3d6db),
    OFF_ROUTE("Not on the way", 0xd3d6db),
    UNKNOWN("No value", 0xd3d6db);

    private final String label;
    private final int rgb;

    Mark(String label, int rgb) {
        this.label = label;
        this.rgb = rgb;
    }

    public String label() {
        return label;
    }

    public Color color() {
        return new Color(rgb);
    }

    /** Returns whether the state is trouble, and so should be drawn large and on top. */
    public boolean isTrouble() {
        return this == OVERLOADED || this == UNREACHABLE || this == CUTS_OFF || this == OUT_OF_SERVICE;
    }
}
