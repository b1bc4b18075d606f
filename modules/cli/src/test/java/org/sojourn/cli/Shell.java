package org.sojourn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Runs the command line in this process, on the files of one folder. */
final class Shell {
    private final Path folder;
    private String out = "";
    private String err = "";

    Shell(Path folder) {
        this.folder = folder;
    }

    /** Writes a file, in whose text "~" ends a line. */
    Shell file(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('~', '\n') + "\n");
        return this;
    }

    /** Runs a line in which a word that starts with "./" is a path in the folder, and returns the exit status. */
    int run(String line) {
        return run(Arrays.stream(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new));
    }

    int run(String[] arguments) {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        int status = Main.run(arguments, new Console(new PrintWriter(output), new PrintWriter(errors), false));
        out = output.toString();
        err = errors.toString();
        return status;
    }

    Shell succeed(String line) {
        assertEquals(0, run(line), () -> err);
        return this;
    }

    String out() {
        return out;
    }

    String err() {
        return err;
    }

    JsonObject json(String name) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(name))).getAsJsonObject();
    }

    double figure(String results, String name) throws IOException {
        return json(results + "/summary.json").get(name).getAsDouble();
    }

    List<Map<String, String>> rows(String name) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().build();
        try (Reader reader = Files.newBufferedReader(folder.resolve(name))) {
            return format.parse(reader).getRecords().stream()
                    .map(CSVRecord::toMap)
                    .collect(Collectors.toList());
        }
    }
}
