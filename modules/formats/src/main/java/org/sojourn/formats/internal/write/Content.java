package org.sojourn.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;

/** What goes into a file. */
public interface Content {
    /** Writes all of it, leaving the stream open. */
    void writeTo(OutputStream out) throws IOException;
}
