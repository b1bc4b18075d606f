package org.sojourn.formats.internal.table;

/** The colours and sizes that a drawing gives the nodes or the edges, which pass through to a written graph. */
public final class Styles {
    private final Column colours = new Column("colour", "Colour");
    private final Column sizes = new Column("size", "Size");

    Styles() {}

    /** Sets a colour, as 0xRRGGBB; any higher bits are dropped. */
    public void setColour(int row, int rgb) {
        colours.set(row, rgb & 0xffffff);
    }

    /** Returns a colour as 0xRRGGBB, or -1. */
    public int colour(int row) {
        return colours.isNumber(row) ? (int) colours.number(row) : -1;
    }

    /** Sets a size, unless it is not above 0. */
    public void setSize(int row, double size) {
        if (size > 0) {
            sizes.set(row, size);
        }
    }

    /** Returns a size, or NaN. */
    public double size(int row) {
        return sizes.number(row);
    }
}
