package org.sojourn.formats.internal.source;

/** The sizes past which a file is refused. Each is well above any real file. */
public final class Limits {
    /** Bytes in a file, after unpacking. */
    public static final long BYTES = 4L << 30;

    /** Bytes that a gzipped file may unpack to for each of its own, once it has passed {@link #FREE_UNPACKING}. */
    public static final int UNPACKING_RATIO = 200;

    /** Bytes that a gzipped file may unpack to, however small it is. */
    public static final long FREE_UNPACKING = 64L << 20;

    /** Characters in a line, or in a row of a CSV file. */
    public static final int LINE_LENGTH = 16 << 20;

    /** Columns in a table. */
    public static final int COLUMNS = 20_000;

    /** Levels of brackets or elements. */
    public static final int NESTING = 200;

    private Limits() {}
}
