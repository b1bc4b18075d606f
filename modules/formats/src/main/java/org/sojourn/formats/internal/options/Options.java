package org.sojourn.formats.internal.options;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.model.InputException;
import org.sojourn.model.Settings;

/** Everything that the user chose, as typed. It may hold mistakes, which {@link #problem} reports. Immutable. */
public final class Options {
    /** Nothing chosen. */
    public static final Options NONE = new Options(Map.of());

    private static final String COLUMN = "column.";
    private static final String DEFAULT = "default.";

    private final Map<String, String> texts;

    private Options(Map<String, String> texts) {
        this.texts = Collections.unmodifiableMap(new LinkedHashMap<>(texts));
    }

    /** Restores what {@link #asMap()} gave. Unknown keys, as from a later version, are kept and ignored. */
    public static Options of(Map<String, String> texts) {
        return new Options(texts);
    }

    /** Returns the options that give these settings, apart from their tables of demands, routes and capacities. */
    public static Options of(Settings settings) {
        Options options = NONE;
        for (Option option : Option.values()) {
            options = options.with(option, SettingTexts.text(option, settings));
        }
        return options;
    }

    /** Returns the options for saving, with keys such as "routing", "column.capacity" and "default.edge.delay". */
    public Map<String, String> asMap() {
        return texts;
    }

    /** Returns an option's text, or null if it is not set. */
    public @Nullable String get(Option option) {
        return texts.get(option.flag());
    }

    /** Sets an option; null or a blank text unsets it. */
    public Options with(Option option, @Nullable String text) {
        return put(option.flag(), text);
    }

    /** Maps a column, by id or title, to a role; {@link RoleMapping#NO_COLUMN} maps none, and null guesses. */
    public Options withColumn(Role role, @Nullable String column) {
        return put(COLUMN + role.key(), column);
    }

    /** Sets the value for a role's empty cells; null or a blank text unsets it. */
    public Options withDefault(Role role, @Nullable String value) {
        return put(DEFAULT + role.key(), value);
    }

    private Options put(String key, @Nullable String text) {
        Map<String, String> changed = new LinkedHashMap<>(texts);
        if (text == null || text.isBlank()) {
            changed.remove(key);
        } else {
            changed.put(key, text.strip());
        }
        return new Options(changed);
    }

    public RoleMapping mapping() {
        return new RoleMapping(byRole(COLUMN), byRole(DEFAULT));
    }

    private Map<Role, String> byRole(String prefix) {
        Map<Role, String> found = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String text = texts.get(prefix + role.key());
            if (text != null) {
                found.put(role, text);
            }
        }
        return found;
    }

    /** Returns the mistake in one option that shows without a graph, or null. */
    public @Nullable String problem(Option option) {
        try {
            SettingParser.apply(option, this, Settings.defaults());
            return null;
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    /**
     * Returns the settings that these options give, without any table of demands, routes or capacities.
     *
     * @throws InputException for the first mistake
     */
    public Settings settings() {
        Settings settings = Settings.defaults();
        for (Option option : Option.values()) {
            settings = SettingParser.apply(option, this, settings);
        }
        return settings;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Options && texts.equals(((Options) other).texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    @Override
    public String toString() {
        return texts.toString();
    }
}
