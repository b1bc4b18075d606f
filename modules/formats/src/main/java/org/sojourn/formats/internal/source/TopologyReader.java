package org.sojourn.formats.internal.source;

import java.util.List;
import org.sojourn.formats.internal.table.GraphTables;

/** Reads one format of network file. */
public interface TopologyReader {
    /** Returns the format's name as users know it, such as "SNDlib native". */
    String format();

    /** Tells by content, usually {@link Source#head()}, whether a file has this format. */
    boolean recognises(Source source);

    /**
     * Reads one network from files that this reader recognises: one file, or several where {@link #readsSeveral()}.
     * A file of demands alone gives tables with demands and no edges.
     *
     * @throws org.sojourn.model.InputException with the file's name, the line and what was expected
     */
    GraphTables read(List<Source> sources);

    /** Whether several files of this format make one network, as traces do. */
    default boolean readsSeveral() {
        return false;
    }
}
