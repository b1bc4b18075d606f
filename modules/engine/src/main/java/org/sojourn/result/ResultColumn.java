package org.sojourn.result;

/** One column of a {@link ResultTable}. */
public interface ResultColumn {
    /** Returns the name that files use, such as {@code latency}, {@code p99} or {@code latency_ci}. */
    String name();

    /** Returns a title for people, with the unit: "Latency (ms)". */
    String title();

    /** Returns the unit, such as "ms" or "packets/s"; empty if there is none. */
    String unit();

    /** Returns what the column holds. */
    Measure measure();

    /** Returns a row's number: NaN where it is infinite or undefined, and in a text column. */
    double number(int row);

    /** Returns a row's text, or its number in full; empty where there is none. */
    String text(int row);

    /**
     * Returns what an undirected edge shows for its two links: the sum of traffic, and the worse of other values. An
     * infinite value is worse than any other, and gives NaN.
     */
    double numberOfBoth(int row, int otherRow);

    /** Returns the text that an undirected edge shows for its two links: for a status, the worse. */
    String textOfBoth(int row, int otherRow);
}
