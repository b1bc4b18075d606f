package org.sojourn.report.internal.draw;

/** Something that draws itself at any size. */
public interface Drawing {
    void draw(Pen pen, int width, int height);

    /** Says what is drawn, for readers who cannot see it. */
    String description();
}
