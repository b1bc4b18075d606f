package org.sojourn.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.testing.Prerequisites;

/** The worked cases, whose expected values come from papers, closed forms and other programs. */
class WorkedCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCaseHolds(@TempDir Path results) {
        Path cases = Prerequisites.shared("cases");
        List<String> names = Arrays.stream(cases.toFile().list())
                .filter(name -> Files.exists(cases.resolve(name).resolve("case.json")))
                .sorted()
                .collect(Collectors.toList());
        assertFalse(names.isEmpty());
        return names.stream()
                .map(name -> DynamicTest.dynamicTest(name, () -> check(cases.resolve(name), results.resolve(name))));
    }

    private static void check(Path folder, Path results) throws IOException {
        Shell given = new Shell(folder);
        JsonObject spec = given.json("case.json");
        List<String> words = new ArrayList<>();
        for (JsonElement argument : spec.getAsJsonArray("arguments")) {
            String word = argument.getAsString();
            words.add(word.endsWith(".csv") ? folder.resolve(word).toString() : word);
        }
        words.addAll(List.of("--out", results.toString(), "--write", "csv,pairs"));
        assertEquals(0, given.run(words.toArray(new String[0])), given::err);
        Shell found = new Shell(results);
        for (String file : folder.resolve("expected").toFile().list()) {
            if (file.endsWith(".json")) {
                compare(file, figures(given.json("expected/" + file)), figures(found.json(file)), spec);
            } else {
                compareRows(file, given.rows("expected/" + file), found.rows(file), spec);
            }
        }
    }

    private static Map<String, String> figures(JsonObject summary) {
        Map<String, String> figures = new HashMap<>();
        summary.entrySet()
                .forEach(entry -> figures.put(entry.getKey(), entry.getValue().toString()));
        return figures;
    }

    private static void compareRows(
            String file, List<Map<String, String>> expected, List<Map<String, String>> actual, JsonObject spec) {
        Map<String, Map<String, String>> byKey = new HashMap<>();
        actual.forEach(row -> byKey.put(key(row, expected.get(0)), row));
        for (Map<String, String> row : expected) {
            String place = file + " " + key(row, row);
            assertNotNull(byKey.get(key(row, row)), place);
            compare(place, row, byKey.get(key(row, row)), spec);
        }
    }

    private static String key(Map<String, String> row, Map<String, String> pattern) {
        return Stream.of("id", "source", "target")
                .filter(pattern::containsKey)
                .map(row::get)
                .collect(Collectors.joining(">"));
    }

    private static void compare(
            String place, Map<String, String> expected, Map<String, String> actual, JsonObject spec) {
        expected.forEach((column, value) -> {
            String found = actual.getOrDefault(column, "(missing)");
            if (isNumber(value) && isNumber(found)) {
                double wanted = Double.parseDouble(value);
                double tolerance = spec.get("relative").getAsDouble() * Math.abs(wanted)
                        + spec.get("absolute").getAsDouble();
                assertEquals(wanted, Double.parseDouble(found), tolerance, place + " " + column);
            } else {
                assertEquals(value, found, place + " " + column);
            }
        });
    }

    private static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
    }
}
