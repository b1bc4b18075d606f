package org.sojourn.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sojourn.formats.internal.csv.Formulas;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.result.Measure;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** Writes tables as CSV in UTF-8, with numbers in full and text that is harmless in a spreadsheet. */
public final class CsvOutput {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int length;

    private CsvOutput(OutputStream out) {
        this.out = out;
    }

    /** Returns a result's table as the content of a file. */
    public static Content of(ResultTable table) {
        return out -> new CsvOutput(out).write(table);
    }

    /** Returns a plain table as the content of a file. */
    public static Content of(Table table) {
        return out -> new CsvOutput(out).write(table);
    }

    private void write(ResultTable table) throws IOException {
        ResultColumn[] columns = table.columns().toArray(new ResultColumn[0]);
        for (ResultColumn column : columns) {
            text(column.name());
        }
        for (int row = 0, rows = table.rowCount(); row < rows; row++) {
            endRow();
            for (ResultColumn column : columns) {
                if (column.measure() == Measure.TEXT) {
                    text(column.text(row));
                } else {
                    number(column.number(row));
                }
            }
        }
        finish();
    }

    private void write(Table table) throws IOException {
        List<Column> columns = table.columns();
        for (Column column : columns) {
            text(column.title());
        }
        for (int row = 0; row < table.rowCount(); row++) {
            endRow();
            for (Column column : columns) {
                if (column.isNumber(row)) {
                    number(column.number(row));
                } else {
                    text(column.text(row));
                }
            }
        }
        finish();
    }

    private void number(double value) throws IOException {
        makeRoom(Decimals.LONGEST + 1);
        if (Double.isFinite(value)) {
            length = Decimals.write(value, buffer, length);
        }
        buffer[length++] = ',';
    }

    private void text(String text) throws IOException {
        String safe = Formulas.disarm(text);
        byte[] bytes = (needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe).getBytes(StandardCharsets.UTF_8);
        makeRoom(bytes.length + 1);
        if (bytes.length < buffer.length) {
            System.arraycopy(bytes, 0, buffer, length, bytes.length);
            length += bytes.length;
        } else {
            out.write(bytes);
        }
        buffer[length++] = ',';
    }

    /** Semicolons and tabs count, since some spreadsheets split at them. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return true;
            }
        }
        return false;
    }

    /** Every cell ends with a comma, and a row's last becomes its line ending. */
    private void endRow() {
        if (length > 0) {
            buffer[length - 1] = '\n';
        }
    }

    private void finish() throws IOException {
        endRow();
        out.write(buffer, 0, length);
    }

    private void makeRoom(int bytes) throws IOException {
        if (length + bytes > buffer.length) {
            out.write(buffer, 0, length);
            length = 0;
        }
    }
}
