package org.sojourn.formats.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.role.Heading;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Names;
import org.sojourn.formats.internal.table.PlainNumbers;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.unit.Dimension;
import org.sojourn.model.InputException;

/** Reads a CSV file into a table, whatever its encoding, delimiter, line endings, quoting and captions. */
public final class CsvTables {
    private static final String TOTAL = "(?i)(grand )?(totals?|sum):?";

    private static final int ROWS_SAMPLED = 1 << 16;

    private final Source source;
    private final Rows rows;
    private final char delimiter;
    private final Table table;
    private final List<String> header;
    private final Column[] columns;

    private CsvTables(Source source, Rows rows, char delimiter) {
        this.source = source;
        this.rows = rows;
        this.delimiter = delimiter;
        table = new Table(source.name());
        table.setSemicolons(delimiter == ';');
        header = rows.texts();
        columns = new Column[header.size()];
        for (int i = 0; i < columns.length; i++) {
            String title = tidy(header.get(i));
            boolean needsId = title.isEmpty() || table.find(title) != null;
            columns[i] = table.column(needsId ? "#" + (i + 1) + " " + title : title, title);
        }
    }

    /** Reads a file. Its columns' ids are their titles, unless those are empty or repeated. */
    public static Table read(Source source) {
        requireText(source);
        Dialect dialect = Dialect.of(source);
        try (Reader reader = source.openText()) {
            Rows rows = new Rows(source, reader, dialect.delimiter());
            rows.skipLines(dialect.linesAbove());
            if (!rows.next()) {
                throw source.error("the file is empty. It needs a header line and at least one row.");
            }
            return new CsvTables(source, rows, dialect.delimiter()).body();
        } catch (IOException e) {
            throw source.failure(e);
        }
    }

    /** Whether a file starts like a table with at least two columns that Sojourn knows. */
    public static boolean hasKnownHeader(Source source) {
        return source.head().indexOf('\0') < 0 && Dialect.of(source).known() > 1;
    }

    private static void requireText(Source source) {
        if (source.head().startsWith("PK\3\4")) {
            throw source.error("this is a workbook or a zip archive, not a CSV file. Save the sheet as CSV.");
        }
        if (source.head().indexOf('\0') >= 0) {
            throw source.error("this is not a text file. A CSV file is expected here.");
        }
    }

    private Table body() throws IOException {
        requireClosedQuotes();
        while (rows.next()) {
            requireClosedQuotes();
            if (!isComment() && !repeatsHeader()) {
                requireWidth();
                int row = table.addRow();
                table.setLine(row, rows.line());
                if (row == ROWS_SAMPLED) {
                    expectRows();
                }
                for (int cell = Math.min(rows.count(), columns.length) - 1; cell >= 0; cell--) {
                    store(row, cell);
                }
            }
        }
        refuseTotals();
        // Delimiters at the end of every line make columns with no title and no content; the first may be a corner.
        for (int i = 1; i < columns.length; i++) {
            if (columns[i].title().isEmpty() && !columns[i].hasNumbers() && !columns[i].hasTexts()) {
                table.remove(columns[i]);
            }
        }
        return table;
    }

    /** Growing a large file's columns step by step would leave twice their size in garbage. */
    private void expectRows() {
        double growth = Math.min(256, 1.02 * (double) source.size() / (double) rows.charsRead());
        table.columns().forEach(column -> column.expectRows((int) (growth * ROWS_SAMPLED)));
    }

    private void store(int row, int cell) {
        char[] chars = rows.chars();
        int from = rows.from(cell);
        int to = rows.to(cell);
        double number = PlainNumbers.parse(chars, from, to, delimiter != ',');
        if (!Double.isNaN(number)) {
            columns[cell].set(row, number);
        } else if (isPlain(chars, from, to)) {
            columns[cell].set(row, chars, from, to);
        } else {
            columns[cell].set(row, tidy(rows.text(cell)));
        }
    }

    private static boolean isPlain(char[] chars, int from, int to) {
        boolean plain = from == to || (chars[from] != '\'' && chars[from] != '=');
        for (int i = from; i < to && plain; i++) {
            plain = chars[i] < 0x80;
        }
        return plain;
    }

    private static String tidy(String cell) {
        return Names.composed(Formulas.restore(cell));
    }

    /** A row of totals would pass for one more node, edge or demand. */
    private void refuseTotals() {
        int last = table.rowCount() - 1;
        if (last < 2
                || table.columns().stream()
                        .noneMatch(column -> column.text(last).matches(TOTAL))) {
            return;
        }
        for (Column column : table.columns()) {
            double sum = IntStream.range(0, last)
                    .filter(row -> !column.isEmpty(row))
                    .mapToDouble(row -> Dimension.NUMBER.parse(column.text(row)))
                    .sum();
            if (Math.abs(sum - Dimension.NUMBER.parse(column.text(last))) < 1e-6 * Math.abs(sum)) {
                throw new InputException(table.place(last) + ": this row holds the totals of those above. Remove it.");
            }
        }
    }

    /**
     * Hashtags are common ids, so a "#" starts a comment only before a space or on a line with one cell. Pasted text
     * may end in a code fence.
     */
    private boolean isComment() {
        char first = rows.chars()[rows.from(0) < rows.to(0) ? rows.from(0) : 0];
        return (first == '#' || first == '`')
                && columns.length > 1
                && rows.text(0).matches(rows.count() == 1 ? "(?s)#.*|```" : "(?s)#+ .*");
    }

    /** Files joined end to end repeat their header. */
    private boolean repeatsHeader() {
        return rows.to(0) - rows.from(0) == header.get(0).length()
                && rows.count() == header.size()
                && (rows.to(0) == rows.from(0)
                        || rows.chars()[rows.from(0)] == header.get(0).charAt(0))
                && rows.texts().equals(header)
                && !headerMayBeData();
    }

    /** A flow graph may have an edge from "source" to "target", and a matrix a row of demands that reads 0,1,2. */
    private boolean headerMayBeData() {
        return header.stream().noneMatch(Heading::isKnown)
                || (columns.length == 2
                        && (table.rowCount() == 0
                                || columns[0].texts().find(header.get(0)) >= 0
                                || columns[1].texts().find(header.get(1)) >= 0));
    }

    private void requireClosedQuotes() {
        if (rows.isUnclosed()) {
            throw source.error(
                    rows.line(),
                    "a quotation mark is never closed. Close it, or copy the file again if it is cut off.");
        }
    }

    private void requireWidth() {
        for (int cell = columns.length; cell < rows.count(); cell++) {
            if (rows.from(cell) < rows.to(cell)) {
                throw source.error(
                        rows.line(),
                        widths() + ": " + Wording.quote(rows.text(cell))
                                + " has no column. Put quotes round any cell that holds a \"" + delimiter + "\""
                                + (delimiter == ',' ? ", and write numbers with a decimal point." : "."));
            }
        }
        if (rows.count() < columns.length
                && !rows.isTerminated()
                && !header.get(rows.count()).isEmpty()) {
            throw source.error(
                    rows.line(),
                    widths() + ", and the file ends there: it looks cut off." + " Copy it again, or complete the row.");
        }
    }

    private String widths() {
        return "the row has " + Wording.count(rows.count(), "cell") + " where the header has " + columns.length;
    }
}
