package org.sojourn.report.internal.draw;

import java.awt.Color;

/** The colours of a drawing's paper, text and rules, and of its data series. */
public final class Theme {
    public static final Theme PAPER = new Theme(Color.WHITE, new Color(0x1f2933));

    private static final int[] ON_LIGHT = {0x1f6fb2, 0xe07b12, 0x8a94a0};
    private static final int[] ON_DARK = {0x62aef0, 0xf5a44a, 0x9aa4b0};

    private final Color paper;
    private final Color ink;

    public Theme(Color paper, Color ink) {
        this.paper = new Color(paper.getRGB());
        this.ink = new Color(ink.getRGB());
    }

    /** Returns a theme whose text reads on this paper. */
    public static Theme on(Color paper) {
        return new Theme(paper, isDark(paper) ? Color.WHITE : PAPER.ink());
    }

    /** Returns the colour a share of the way from one to another. */
    public static Color blend(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    public static boolean isDark(Color color) {
        return 0.299 * color.getRed() + 0.587 * color.getGreen() + 0.114 * color.getBlue() < 140;
    }

    public Color paper() {
        return paper;
    }

    public Color ink() {
        return ink;
    }

    /** For text of second rank. */
    public Color muted() {
        return blend(paper, ink, isDark(paper) ? 0.8 : 0.68);
    }

    public Color rule() {
        return blend(paper, ink, isDark(paper) ? 0.18 : 0.11);
    }

    /** For text and lines that warn. */
    public Color alarm() {
        return new Color(isDark(paper) ? 0xff8a7a : 0xc22020);
    }

    /** Returns the colour of the first, second or third series. */
    public Color series(int index) {
        return new Color((isDark(paper) ? ON_DARK : ON_LIGHT)[index]);
    }
}
