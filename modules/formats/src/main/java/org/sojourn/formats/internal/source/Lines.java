package org.sojourn.formats.internal.source;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.InputException;

/** The lines of a file, counted, with any line ending and within the limit of length. */
public final class Lines implements AutoCloseable {
    private final Source source;
    private final Reader reader;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private int number;
    private boolean afterReturn;

    Lines(Source source, Reader reader) {
        this.source = source;
        this.reader = reader;
    }

    /** Returns the next line without its ending, or null at the end of the file. */
    public @Nullable String next() {
        line.setLength(0);
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            line.append(buffer, start, position - start);
            if (line.length() > Limits.LINE_LENGTH) {
                throw source.error(
                        number + 1L,
                        "the line is longer than the limit of " + (Limits.LINE_LENGTH >> 20)
                                + " million characters. Check that this is the right kind of file.");
            }
            if (position < limit) {
                afterReturn = buffer[position++] == '\r';
                number++;
                return line.toString();
            }
        }
        if (line.length() == 0) {
            return null;
        }
        number++;
        return line.toString();
    }

    /** Returns the number of the line last read, counted from 1. */
    public int number() {
        return number;
    }

    /** Returns the error for the line last read. */
    public InputException error(String problem) {
        return source.error(number, problem);
    }

    private boolean fill() {
        try {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
            return limit > 0;
        } catch (IOException e) {
            throw source.failure(e);
        }
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw source.failure(e);
        }
    }
}
