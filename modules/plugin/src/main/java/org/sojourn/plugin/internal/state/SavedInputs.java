package org.sojourn.plugin.internal.state;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;

/**
 * Inputs as a project holds them: a JSON text and the version of its format. A reader passes over keys that it does not
 * know, so an option or table that changes the figures needs a new version.
 */
final class SavedInputs {
    static final String CURRENT_VERSION = "1";

    final String version;
    final String text;

    SavedInputs(String version, String text) {
        this.version = version;
        this.text = text;
    }

    static SavedInputs of(Inputs inputs) {
        return new SavedInputs(CURRENT_VERSION, ascii(new Gson().toJson(toJson(inputs))));
    }

    /** Escapes all but ASCII, since a label may hold characters that XML forbids. */
    private static String ascii(String json) {
        StringBuilder text = new StringBuilder(json.length());
        json.chars().forEach(c -> text.append(c < 0x7F ? Character.toString(c) : String.format("\\u%04x", c)));
        return text.toString();
    }

    /** Reads a text of the current version. A damaged one gives some unchecked exception. */
    Inputs read() {
        return toInputs(JsonParser.parseString(text).getAsJsonObject());
    }

    private static JsonObject toJson(Inputs inputs) {
        JsonObject options = new JsonObject();
        inputs.options().asMap().forEach(options::addProperty);
        JsonObject json = new JsonObject();
        json.add("options", options);
        for (InputTable kind : InputTable.values()) {
            inputs.table(kind).ifPresent(table -> json.add(kind.key(), toJson(table)));
        }
        inputs.beforeApply().ifPresent(before -> json.add("beforeApply", toJson(before)));
        return json;
    }

    private static JsonObject toJson(Table table) {
        JsonArray columns = new JsonArray();
        for (Column column : table.columns()) {
            JsonArray cells = new JsonArray();
            for (int row = 0; row < table.rowCount(); row++) {
                if (column.isNumber(row)) {
                    cells.add(column.number(row));
                } else {
                    cells.add(column.text(row));
                }
            }
            JsonObject json = new JsonObject();
            json.addProperty("id", column.id());
            json.addProperty("title", column.title());
            json.add("cells", cells);
            columns.add(json);
        }
        JsonObject json = new JsonObject();
        json.addProperty("name", table.name());
        json.addProperty("semicolons", table.hasSemicolons());
        json.add("columns", columns);
        return json;
    }

    private static Inputs toInputs(JsonObject json) {
        Map<String, String> options = new LinkedHashMap<>();
        json.getAsJsonObject("options").asMap().forEach((key, value) -> options.put(key, value.getAsString()));
        Map<InputTable, Table> tables = new EnumMap<>(InputTable.class);
        for (InputTable kind : InputTable.values()) {
            if (json.has(kind.key())) {
                tables.put(kind, toTable(json.getAsJsonObject(kind.key())));
            }
        }
        JsonObject before = json.getAsJsonObject("beforeApply");
        return new Inputs(Options.of(options), tables, before == null ? null : toInputs(before));
    }

    private static Table toTable(JsonObject json) {
        Table table = new Table(text(json, "name"));
        table.setSemicolons(Boolean.parseBoolean(text(json, "semicolons")));
        for (JsonElement element : json.getAsJsonArray("columns")) {
            JsonObject saved = element.getAsJsonObject();
            Column column = table.column(text(saved, "id"), text(saved, "title"));
            JsonArray cells = saved.getAsJsonArray("cells");
            for (int row = 0; row < cells.size(); row++) {
                if (row == table.rowCount()) {
                    table.addRow();
                }
                var cell = cells.get(row).getAsJsonPrimitive();
                column.setValue(row, cell.isNumber() ? cell.getAsNumber() : cell.getAsString());
            }
        }
        return table;
    }

    private static String text(JsonObject json, String key) {
        return Objects.requireNonNull(json.get(key), key).getAsString();
    }
}
