package org.sojourn.formats.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.formats.internal.source.Limits;
import org.sojourn.formats.internal.source.Source;

/**
 * Splits CSV text into rows of trimmed, unquoted cells.
 *
 * <p>Commons CSV cannot limit the length of a row, tell that the last one was cut off, or accept text after a closing
 * quote. The cells of a row share one array, so that numbers and known names are read without making a string.
 */
final class Rows {
    private static final int END = -1;

    private final Source source;
    private final Reader reader;
    private final char delimiter;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int limit;
    private long charsBefore;
    private char[] chars = new char[256];
    private int length;
    private int[] bounds = new int[32];
    private int count;
    private int line;
    private int nextLine = 1;
    private boolean unclosed;
    private boolean terminated;

    Rows(Source source, Reader reader, char delimiter) {
        this.source = source;
        this.reader = reader;
        this.delimiter = delimiter;
    }

    /** Moves to the next row that has any content, and returns false at the end. */
    boolean next() throws IOException {
        while (peek() != END) {
            line = nextLine;
            length = 0;
            count = 0;
            int after = cell();
            while (after == delimiter) {
                after = cell();
            }
            terminated = after != END;
            endLine(after);
            if (length > 0 || unclosed) {
                return true;
            }
        }
        return false;
    }

    /** Skips whole lines, whatever quotes they hold. */
    void skipLines(int lines) throws IOException {
        while (nextLine <= lines && peek() != END) {
            endLine(read());
        }
    }

    private void endLine(int c) throws IOException {
        if (c == '\r' && peek() == '\n') {
            position++;
        }
        if (c == '\r' || c == '\n') {
            nextLine++;
        }
    }

    private int cell() throws IOException {
        int start = length;
        int c = read();
        while (isSpace(c) && (c != delimiter || c == ' ')) {
            c = read();
        }
        if (c == '"') {
            quoted();
            c = read();
        }
        while (c != delimiter && c != '\n' && c != '\r' && c != END) {
            append(c);
            c = read();
        }
        while (length > start && isSpace(chars[length - 1])) {
            length--;
        }
        while (start < length && isSpace(chars[start])) {
            start++;
        }
        if (count == Limits.COLUMNS) {
            throw source.error(
                    line,
                    "the row has more than the limit of " + Limits.COLUMNS + " cells."
                            + " Give a large table as a list, with one pair of nodes to a row.");
        }
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count++ + 1] = length;
        return c;
    }

    private void quoted() throws IOException {
        for (int c = read(); c != END; c = read()) {
            if (c == '"') {
                if (peek() != '"') {
                    return;
                }
                position++;
            }
            append(c == '\r' ? '\n' : c);
            endLine(c);
        }
        unclosed = true;
    }

    private static boolean isSpace(int c) {
        return c == ' ' || c == '\t' || (c >= 0xa0 && (c == 0xa0 || c == 0x200b || c == 0xfeff)) || c == 0x1a;
    }

    private void append(int c) {
        if (length == chars.length) {
            if (length >= Limits.LINE_LENGTH) {
                throw source.error(
                        line,
                        "the row is longer than the limit of " + (Limits.LINE_LENGTH >> 20)
                                + " million characters. Check that this is a CSV file and that its quotes are closed.");
            }
            chars = Arrays.copyOf(chars, 2 * length);
        }
        chars[length++] = (char) c;
    }

    private int read() throws IOException {
        return position < limit || fill() ? buffer[position++] : END;
    }

    private int peek() throws IOException {
        return position < limit || fill() ? buffer[position] : END;
    }

    private boolean fill() throws IOException {
        charsBefore += limit;
        position = 0;
        limit = Math.max(0, reader.read(buffer));
        return limit > 0;
    }

    /** Returns the number of characters up to the end of the row. */
    long charsRead() {
        return charsBefore + position;
    }

    /** Returns the line on which the row starts. */
    int line() {
        return line;
    }

    int count() {
        return count;
    }

    char[] chars() {
        return chars;
    }

    int from(int cell) {
        return bounds[2 * cell];
    }

    int to(int cell) {
        return bounds[2 * cell + 1];
    }

    String text(int cell) {
        return new String(chars, from(cell), to(cell) - from(cell));
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int cell = 0; cell < count; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** Whether the text ended inside quotes. */
    boolean isUnclosed() {
        return unclosed;
    }

    /** Whether a line ending follows the row. */
    boolean isTerminated() {
        return terminated;
    }
}
