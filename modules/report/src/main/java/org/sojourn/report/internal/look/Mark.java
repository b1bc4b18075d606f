package org.sojourn.report.internal.look;

import java.awt.Color;
import org.sojourn.report.internal.draw.Theme;

/** A state that no scale holds, with a colour that lies on no ramp. */
public enum Mark {
    OVERLOADED("Overloaded", 0x8a00d4, 0xc04dff),
    UNREACHABLE("Unreachable or trapped", 0x555b63, 0x808080),
    CUTS_OFF("Cuts traffic off", 0x555b63, 0x808080),
    OUT_OF_SERVICE("Out of service", 0x555b63, 0x808080),
    RECOVERED("Finite again", 0x0b3a75, 0x9fe0ff),
    NO_QUEUE("No queue", 0xd3d6db, 0x4d535c),
    OFF_ROUTE("Not on the way", 0xd3d6db, 0x4d535c),
    NO_TRIP("No finite trip", 0xd3d6db, 0x4d535c),
    UNKNOWN("No value", 0xd3d6db, 0x4d535c);

    private final String label;
    private final int onLight;
    private final int onDark;

    Mark(String label, int onLight, int onDark) {
        this.label = label;
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public String label() {
        return label;
    }

    public Color color(Color background) {
        return new Color(Theme.isDark(background) ? onDark : onLight);
    }

    /** Trouble is drawn larger than any value, and on top; overload most of all. */
    double prominence() {
        if (this == NO_QUEUE || this == OFF_ROUTE || this == NO_TRIP || this == UNKNOWN) {
            return 0;
        }
        return this == OVERLOADED ? 1 : 0.97;
    }
}
