package org.sojourn.formats.internal.bind;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.sojourn.formats.internal.csv.CsvGraphs;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;

/** Tables from text in which "~" ends a line. */
final class Texts {
    private Texts() {}

    static GraphTables graph(String edges) {
        return CsvGraphs.read(source("edges.csv", edges), null);
    }

    static GraphTables graph(String edges, String nodes) {
        return CsvGraphs.read(source("edges.csv", edges), source("nodes.csv", nodes));
    }

    static Table table(String text) {
        return CsvTables.read(source("table.csv", text));
    }

    static void assertRefused(String part, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(part), message);
    }

    private static Source source(String name, String text) {
        return Source.of(name, text.replace('~', '\n') + "\n");
    }
}
