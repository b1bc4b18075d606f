package org.sojourn.formats.internal.syntax;

import java.io.IOException;
import java.io.Reader;

/**
 * Drops what editing and pasting leave in JSON: a comma after the last item, // comments and a code fence. Lines stay.
 */
final class TidyJson extends Reader {
    private final Reader in;
    private final char[] buffer = new char[1 << 13];
    private final StringBuilder tidy = new StringBuilder();
    private int position;
    private boolean inString;
    private boolean escaped;
    private boolean inRemark;
    private boolean commaWaits;

    TidyJson(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (position == tidy.length()) {
            tidy.setLength(0);
            position = 0;
            int count = in.read(buffer);
            if (count < 0) {
                return -1;
            }
            for (int i = 0; i < count; i++) {
                take(buffer[i]);
            }
        }
        int count = Math.min(length, tidy.length() - position);
        tidy.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }

    private void take(char next) {
        if (inString) {
            inString = escaped || next != '"';
            escaped = !escaped && next == '\\';
        } else if (next == '\n' || next == '\r') {
            inRemark = false;
        } else if (inRemark || next == '/' || next == '`') {
            inRemark = true;
            return;
        } else if (Fields.isSpace(next)) {
            tidy.append(' ');
            return;
        } else {
            if (commaWaits && next != '}' && next != ']') {
                tidy.append(',');
            }
            commaWaits = next == ',';
            inString = next == '"';
            if (commaWaits) {
                return;
            }
        }
        tidy.append(next);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
