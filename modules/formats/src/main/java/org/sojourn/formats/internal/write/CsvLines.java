package org.sojourn.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.sojourn.formats.internal.csv.Formulas;

/** The bytes of some rows of a CSV file. */
final class CsvLines {
    private byte[] bytes = new byte[0];
    private int length;

    /**
     * Returns empty lines that take over this room. Objects made by one thread lie side by side, and threads that
     * write to them would fight over the same cache lines.
     */
    CsvLines forThisThread() {
        CsvLines lines = new CsvLines();
        lines.bytes = bytes;
        return lines;
    }

    /** Adds a cell, which is empty unless the number is finite. */
    void number(double value) {
        makeRoom(Decimals.LONGEST + 1);
        if (Double.isFinite(value)) {
            length = Decimals.write(value, bytes, length);
        }
        bytes[length++] = ',';
    }

    void text(String text) {
        escaped(escape(text));
    }

    /** Adds a cell that {@link #escapeAll} has prepared. */
    void escaped(String cell) {
        makeRoom(3 * cell.length() + 1);
        int ascii = 0;
        for (; ascii < cell.length() && cell.charAt(ascii) < 0x80; ascii++) {
            bytes[length++] = (byte) cell.charAt(ascii);
        }
        if (ascii < cell.length()) {
            byte[] rest = cell.substring(ascii).getBytes(StandardCharsets.UTF_8);
            System.arraycopy(rest, 0, bytes, length, rest.length);
            length += rest.length;
        }
        bytes[length++] = ',';
    }

    /** Adds the cell that lies between two {@linkplain #length() lengths} of other lines. */
    void copy(CsvLines other, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(other.bytes, from, bytes, length, to - from);
        length += to - from;
    }

    int length() {
        return length;
    }

    static void escapeAll(String[] texts) {
        Arrays.setAll(texts, i -> escape(texts[i]));
    }

    /** Semicolons and tabs are quoted too, since some spreadsheets split at them. */
    private static String escape(String text) {
        String safe = Formulas.disarm(text);
        for (int i = 0; i < safe.length(); i++) {
            char c = safe.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    /** Every cell ends with a comma, and a row's last becomes its line ending. */
    void endRow() {
        if (length > 0) {
            bytes[length - 1] = '\n';
        }
    }

    /** Writes the rows out and forgets them. */
    void moveTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }

    private void makeRoom(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
