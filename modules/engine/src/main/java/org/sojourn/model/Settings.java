package org.sojourn.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The options of a run: the same in the dialog, on the command line and here.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().with(Setting.ROUTING, Routing.ECMP).with(Setting.LOAD, 0.8);
 * }</pre>
 */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(Map.of());

    private final Map<Setting<?>, Object> values;

    private Settings(Map<Setting<?>, Object> values) {
        this.values = values;
    }

    /** Returns settings in which nothing is chosen. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /**
     * Returns these settings with one chosen.
     *
     * @throws InputException if the value is out of range
     */
    public <T> Settings with(Setting<T> setting, T value) {
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.put(setting, setting.checked(value));
        return new Settings(changed);
    }

    /** Returns these settings with one left to its default. */
    public Settings without(Setting<?> setting) {
        Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
        changed.remove(setting);
        return new Settings(changed);
    }

    /** Returns whether a value was chosen. */
    public boolean has(Setting<?> setting) {
        return values.containsKey(setting);
    }

    /** Returns the value that was chosen, if any. */
    @SuppressWarnings("unchecked") // with() stores only a T under a Setting<T>.
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting));
    }

    /**
     * Returns the value that was chosen, or else the default.
     *
     * @throws java.util.NoSuchElementException if there is neither
     */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .or(setting::defaultValue)
                .orElseThrow(() -> new NoSuchElementException(setting + " has no default: use find()"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings && values.equals(((Settings) other).values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
