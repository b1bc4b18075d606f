package org.sojourn.formats.internal.write;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.options.SettingTexts;
import org.sojourn.model.Setting;
import org.sojourn.result.Measure;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/** The content of summary.json: the whole network's figures, the settings, and what was assumed. */
public final class SummaryJson implements Content {
    private static final int FORMAT_VERSION = 1;
    private static final Set<Option> ALWAYS_STATED = EnumSet.of(Option.SCALE, Option.SEED, Option.TIME_UNIT);
    private static final Set<Option> STATED_WITH_A_ROUTING =
            EnumSet.of(Option.METRIC, Option.PACKET_SIZE, Option.LENGTHS);
    private static final Set<Option> NUMERIC = EnumSet.of(
            Option.SCALE,
            Option.LOAD,
            Option.DEADLINE,
            Option.SEED,
            Option.PACKETS,
            Option.BUDGET,
            Option.MAX_LATENCY,
            Option.GAP,
            Option.OVERFLOW);

    private final Result result;
    private final Map<String, String> further = new LinkedHashMap<>();
    private final Map<String, DoubleSupplier> seconds = new LinkedHashMap<>();
    private final List<String> files = new ArrayList<>();
    private @Nullable Result before;

    public SummaryJson(Result result) {
        this.result = result;
    }

    /** Adds the figures before an optimiser's change. */
    public SummaryJson before(Result earlier) {
        before = earlier;
        return this;
    }

    /** Adds what the user chose beyond the engine's settings, such as columns, defaults and file names. */
    public SummaryJson chosen(Map<String, String> texts) {
        further.putAll(texts);
        return this;
    }

    /** Names the files of this run, by which a script tells them from those that an earlier run left. */
    public SummaryJson files(Collection<String> names) {
        files.addAll(names);
        return this;
    }

    /** Adds the time that a stage took. It is asked for as the file is written. */
    public SummaryJson seconds(String stage, DoubleSupplier time) {
        seconds.put(stage, time);
        return this;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        JsonWriter json = new JsonWriter(text);
        json.setIndent("  ");
        json.beginObject().name("format_version").value(FORMAT_VERSION);
        figures(json, result.summary());
        json.name("time_unit").value(result.settings().get(Setting.TIME_UNIT).symbol());
        if (before != null) {
            figures(json.name("before").beginObject(), before.summary());
            json.endObject();
        }
        settings(json.name("settings"));
        sentences(json.name("notes"), result.notes());
        sentences(json.name("approximations"), result.approximations());
        sentences(json.name("warnings"), result.warnings());
        if (!files.isEmpty()) {
            sentences(json.name("files"), files);
        }
        if (!seconds.isEmpty()) {
            json.name("seconds").beginObject();
            for (Map.Entry<String, DoubleSupplier> stage : seconds.entrySet()) {
                number(json.name(stage.getKey()), stage.getValue().getAsDouble());
            }
            json.endObject();
        }
        json.endObject();
        text.append('\n').flush();
    }

    private static void figures(JsonWriter json, ResultTable summary) throws IOException {
        for (ResultColumn column : summary.columns()) {
            if (column.measure() != Measure.TEXT) {
                number(json.name(column.name()), column.number(0));
            } else if (!column.name().equals("time_unit")) {
                json.name(column.name()).value(column.text(0));
            }
        }
    }

    private void settings(JsonWriter json) throws IOException {
        Options used = Options.of(result.settings());
        Map<String, String> rest = new LinkedHashMap<>(further);
        json.beginObject();
        for (Option option : Option.values()) {
            // The engine knows only that the goals are given, and not by which column.
            String text =
                    option == Option.GOAL ? further.getOrDefault(option.flag(), used.get(option)) : used.get(option);
            boolean stated = ALWAYS_STATED.contains(option)
                    || (STATED_WITH_A_ROUTING.contains(option) && used.get(Option.ROUTING) != null);
            if (text == null && stated) {
                text = SettingTexts.defaultText(option);
            }
            if (text != null) {
                rest.remove(option.flag());
                if (option.isSwitch() || NUMERIC.contains(option)) {
                    json.name(option.flag()).jsonValue(text);
                } else {
                    json.name(option.flag()).value(text);
                }
            }
        }
        for (Map.Entry<String, String> entry : rest.entrySet()) {
            json.name(entry.getKey()).value(entry.getValue());
        }
        json.endObject();
    }

    private static void number(JsonWriter json, double value) throws IOException {
        json.jsonValue(Double.isFinite(value) ? Decimals.text(value) : "null");
    }

    private static void sentences(JsonWriter json, List<String> sentences) throws IOException {
        json.beginArray();
        for (String sentence : sentences) {
            json.value(sentence);
        }
        json.endArray();
    }
}
