package org.sojourn.formats.internal.options;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.role.Match;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.InputException;

/** Columns and defaults for roles that are named in words, where "delay" may be the edges' or the nodes'. */
public final class RoleChoices {
    private RoleChoices() {}

    /** Maps a column. A role of both kinds is filled wherever the column is, and "none" empties both. */
    public static Options withColumn(Options options, GraphTables graph, String role, String column) {
        List<Role> roles = roles(role);
        List<Role> having = roles.stream()
                .filter(one -> column.equalsIgnoreCase(RoleMapping.NO_COLUMN)
                        || Match.named(column, one.table(graph), one.dimension()) != null)
                .collect(Collectors.toList());
        Options changed = options;
        for (Role one : having.isEmpty() ? roles.subList(0, 1) : having) {
            changed = changed.withColumn(one, column);
        }
        return changed;
    }

    /** Sets a default. For a role of both kinds it is the edges'. */
    public static Options withDefault(Options options, String role, String value) {
        return options.withDefault(roles(role).get(0), value);
    }

    private static List<Role> roles(String name) {
        List<Role> roles = Role.named(name);
        if (roles.isEmpty()) {
            throw new InputException("There is no role " + Wording.quote(name) + ". Choose one of "
                    + Arrays.stream(Role.values()).map(Role::key).collect(Collectors.joining(", ")) + ".");
        }
        return roles;
    }
}
