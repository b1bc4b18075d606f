package org.sojourn.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line in a fresh process. */
final class WholeRun {
    final Command command;
    private final Path results;
    private final JsonObject summary;

    WholeRun(Command command, Path results) throws IOException {
        this.command = command;
        this.results = results;
        summary = command.status == 0
                ? JsonParser.parseString(Files.readString(results.resolve("summary.json")))
                        .getAsJsonObject()
                : new JsonObject();
    }

    /** The time to read, solve or write. */
    double seconds(String stage) {
        return summary.getAsJsonObject("seconds").get(stage).getAsDouble();
    }

    double figure(String name) {
        return summary.get(name).getAsDouble();
    }

    int warnings() {
        return summary.getAsJsonArray("warnings").size();
    }

    /** Reads a column of a result file, which the next run replaces. */
    DoubleSummaryStatistics column(String file, String name) throws IOException {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        try (Reader reader = Files.newBufferedReader(results.resolve(file))) {
            for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().build().parse(reader)) {
                values.accept(Double.parseDouble(row.get(name)));
            }
        }
        return values;
    }
}
