package org.sojourn.formats.internal.options;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.model.Demands;
import org.sojourn.model.ResultTimeUnit;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** Writes the engine's settings as the text of options. */
public final class SettingTexts {
    private static final Map<Option, Setting<?>> SETTINGS = settingsByOption();

    private SettingTexts() {}

    private static Map<Option, Setting<?>> settingsByOption() {
        Map<Option, Setting<?>> map = new EnumMap<>(Option.class);
        map.put(Option.TO, Setting.DEMANDS);
        List<Setting<?>> settings = List.of(
                Setting.ROUTING,
                Setting.METRIC,
                Setting.DEMANDS,
                Setting.SCALE,
                Setting.LOAD,
                Setting.FOCUS,
                Setting.NO_REVISIT,
                Setting.PACKET_SIZE,
                Setting.LENGTHS,
                Setting.REFINE,
                Setting.PERCENTILES,
                Setting.DEADLINE,
                Setting.SUMS,
                Setting.SEED,
                Setting.TIME_UNIT,
                Setting.PACKETS,
                Setting.BUDGET,
                Setting.MAX_LATENCY,
                Setting.SYMMETRIC,
                Setting.GAP,
                Setting.SELFISH,
                Setting.GOAL,
                Setting.FAILING,
                Setting.ROOT,
                Setting.SOURCES,
                Setting.OVERFLOW);
        for (Option option : Option.values()) {
            for (Setting<?> setting : settings) {
                if (setting.name().equals(option.flag())) {
                    map.put(option, setting);
                }
            }
        }
        return map;
    }

    /** Returns the text of the value that holds when an option is not set; empty if there is none. */
    public static String defaultText(Option option) {
        return setting(option).defaultValue().map(SettingTexts::text).orElse("");
    }

    static @Nullable String text(Option option, Settings settings) {
        if (option == Option.ROUTING && settings.has(Setting.ROUTES)) {
            return Option.BY_ROUTES;
        }
        Object value = settings.find(setting(option)).orElse(null);
        if (value instanceof Demands) {
            return demands(option, (Demands) value);
        }
        return value == null ? null : text(value);
    }

    private static Setting<?> setting(Option option) {
        return Objects.requireNonNull(SETTINGS.get(option));
    }

    private static @Nullable String demands(Option option, Demands demands) {
        if (demands.kind() == Demands.Kind.TO_NODE) {
            return option == Option.TO ? demands.name().orElse(null) : null;
        }
        return option == Option.TO
                ? null
                : Option.wordFor(demands.kind())
                        + demands.name().map(":"::concat).orElse("");
    }

    private static String text(Object value) {
        if (value instanceof ResultTimeUnit) {
            return ((ResultTimeUnit) value).symbol();
        }
        if (value instanceof Enum<?>) {
            return Option.wordFor((Enum<?>) value);
        }
        if (value instanceof List<?>) {
            return ((List<?>) value).stream().map(SettingTexts::text).collect(Collectors.joining(","));
        }
        return value instanceof Double ? Column.plain((Double) value) : value.toString();
    }
}
