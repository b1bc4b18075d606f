package org.sojourn.formats.internal.syntax;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.sojourn.formats.internal.source.Limits;

/** Stops a library's parser from gathering an endless value in memory. */
final class MeteredReader extends FilterReader {
    private long sinceToken;

    MeteredReader(Reader in) {
        super(in);
    }

    /** Tells that the parser has come to the end of a value. */
    void tokenEnded() {
        sinceToken = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        sinceToken += count;
        if (sinceToken > Limits.LINE_LENGTH) {
            throw new IOException("a value is longer than the limit of " + (Limits.LINE_LENGTH >> 20)
                    + " million characters. Check that this is the right kind of file.");
        }
        return count;
    }
}
