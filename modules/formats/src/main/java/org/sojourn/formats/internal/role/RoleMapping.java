package org.sojourn.formats.internal.role;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's own choices: the column for a role, and the value for its empty cells. Other roles are guessed. */
public final class RoleMapping {
    /** Leaves every role to be guessed. */
    public static final RoleMapping GUESSED = new RoleMapping(Map.of(), Map.of());

    /** Stands in place of a column's name for a role that no column shall fill. */
    public static final String NO_COLUMN = "none";

    private final Map<Role, String> columns;
    private final Map<Role, String> defaults;

    public RoleMapping(Map<Role, String> columns, Map<Role, String> defaults) {
        this.columns = Map.copyOf(columns);
        this.defaults = Map.copyOf(defaults);
    }

    /** Returns the id or title of the column chosen for a role, perhaps with a unit in brackets; null if none is. */
    public @Nullable String column(Role role) {
        return columns.get(role);
    }

    /** Returns the value for a role's empty cells as the user wrote it, or null. */
    public @Nullable String defaultValue(Role role) {
        return defaults.get(role);
    }
}
