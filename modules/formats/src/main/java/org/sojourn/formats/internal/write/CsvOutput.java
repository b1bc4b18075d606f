package org.sojourn.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.internal.work.Parallel;
import org.sojourn.model.Network;
import org.sojourn.result.Analysis;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** Writes tables as CSV in UTF-8, with numbers in full and text that is harmless in a spreadsheet. */
public final class CsvOutput {
    private static final int BLOCK_ROWS = 2048;
    private static final int BLOCKS_AT_ONCE = 32;
    private static final int BATCH_ROWS = BLOCKS_AT_ONCE * BLOCK_ROWS;

    private CsvOutput() {}

    /** Returns a result's table as the content of a file. */
    public static Content of(ResultTable table) {
        return out -> write(table, CsvOutput::cells, out);
    }

    /** Returns a result's table of links as the content of a file. */
    static Content ofLinks(Result result) {
        Network network = result.network();
        if (!(result instanceof Analysis)) {
            return of(result.links());
        }
        return out -> {
            NodeIds ids = new NodeIds(network);
            Map<String, IntUnaryOperator> ends = Map.of("source", network::source, "target", network::target);
            write(
                    result.links(),
                    (column, from, rows) -> {
                        IntUnaryOperator end = ends.get(column.name());
                        return end == null ? cells(column, from, rows) : ids.cells(end, from, rows);
                    },
                    out);
        };
    }

    /** Returns a plain table as the content of a file. */
    public static Content of(Table table) {
        return out -> write(table, out);
    }

    private static void write(ResultTable table, Fetcher fetcher, OutputStream out) throws IOException {
        // Every command's files start with the same columns, for those who read them by position.
        List<ResultColumn> columns = new ArrayList<>(table.columns());
        columns.sort(Comparator.comparing(column -> column.name().endsWith("_ci")));
        CsvLines[][] batches = new CsvLines[2][BLOCKS_AT_ONCE];
        for (CsvLines[] batch : batches) {
            Arrays.setAll(batch, block -> new CsvLines());
        }
        columns.forEach(column -> batches[1][0].text(column.name()));
        batches[1][0].endRow();
        int rows = table.rowCount();
        try {
            // One thread writes a batch out while the others format the next.
            for (int batch = 0; (batch - 1L) * BATCH_ROWS < rows; batch++) {
                int first = batch * BATCH_ROWS;
                CsvLines[] filling = batches[batch % 2];
                CsvLines[] full = batches[1 - batch % 2];
                int blocks = first >= rows ? 0 : Math.min(BLOCKS_AT_ONCE, (rows - first - 1) / BLOCK_ROWS + 1);
                Parallel.run(blocks + 1, task -> {
                    int from = first + (task - 1) * BLOCK_ROWS;
                    if (task == 0) {
                        moveAll(full, out);
                    } else {
                        filling[task - 1] = filling[task - 1].forThisThread();
                        format(columns, fetcher, from, Math.min(BLOCK_ROWS, rows - from), filling[task - 1]);
                    }
                });
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void moveAll(CsvLines[] blocks, OutputStream out) {
        try {
            for (CsvLines block : blocks) {
                block.moveTo(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fetches a column at a time: on a large network the cells lie all over memory, and so their fetches overlap. */
    private static void format(List<ResultColumn> columns, Fetcher fetcher, int from, int rows, CsvLines lines) {
        Cells[] block = columns.stream()
                .map(column -> fetcher.fetch(column, from, rows))
                .toArray(Cells[]::new);
        for (int row = 0; row < rows; row++) {
            for (Cells cells : block) {
                cells.add(row, lines);
            }
            lines.endRow();
        }
    }

    private static Cells cells(ResultColumn column, int from, int rows) {
        if (column.measure() == Measure.TEXT) {
            String[] texts = new String[rows];
            Arrays.setAll(texts, row -> column.text(from + row));
            CsvLines.escapeAll(texts);
            return (row, lines) -> lines.escaped(texts[row]);
        }
        double[] numbers = new double[rows];
        Arrays.setAll(numbers, row -> column.number(from + row));
        return (row, lines) -> lines.number(numbers[row]);
    }

    private static void write(Table table, OutputStream out) throws IOException {
        CsvLines lines = new CsvLines();
        table.columns().forEach(column -> lines.text(column.title()));
        lines.endRow();
        for (int row = 0; row < table.rowCount(); row++) {
            for (Column column : table.columns()) {
                if (column.isNumber(row)) {
                    lines.number(column.number(row));
                } else {
                    lines.text(column.text(row));
                }
            }
            lines.endRow();
            lines.moveTo(out);
        }
        lines.moveTo(out);
    }

    /** One column's cells in a block of rows. */
    private interface Cells {
        void add(int row, CsvLines lines);
    }

    private interface Fetcher {
        Cells fetch(ResultColumn column, int from, int rows);
    }

    /** Every node's id, ready to write and close together: a million strings would each be a miss of the cache. */
    private static final class NodeIds {
        private final CsvLines ids = new CsvLines();
        private final int[] starts;

        NodeIds(Network network) {
            starts = new int[network.nodeCount() + 1];
            for (int node = 0; node < network.nodeCount(); node++) {
                ids.text(network.nodeId(node));
                starts[node + 1] = ids.length();
            }
        }

        Cells cells(IntUnaryOperator nodeOfLink, int from, int rows) {
            CsvLines block = new CsvLines();
            int[] bounds = new int[rows + 1];
            for (int row = 0; row < rows; row++) {
                int node = nodeOfLink.applyAsInt(from + row);
                block.copy(ids, starts[node], starts[node + 1]);
                bounds[row + 1] = block.length();
            }
            return (row, lines) -> lines.copy(block, bounds[row], bounds[row + 1]);
        }
    }
}
