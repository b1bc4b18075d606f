package org.sojourn.formats.internal.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.unit.Dimension;

/** The sentences that say which column filled which role, and which defaults were used. */
final class RoleNotes {
    private RoleNotes() {}

    static String filled(RoleGuess guess, @Nullable String fallback, int empty, int rows) {
        Role role = guess.role();
        Column column = guess.column();
        String subject = (role.isOnEdges() ? "Edge " : "Node ") + role.title() + ": ";
        String given = fallback == null ? null : "the default " + withUnit(fallback, role.dimension());
        if (column == null) {
            return subject + given + " everywhere.";
        }
        boolean showsUnit = !guess.unit().isEmpty() && !column.title().endsWith("(" + guess.unit() + ")");
        String origin = "column " + Wording.quote(column.title()) + (showsUnit ? " (" + guess.unit() + ")" : "");
        if (empty == 0) {
            return subject + origin + ".";
        }
        String cure = given == null && role == Role.EDGE_CAPACITY ? " Give a default capacity to change that." : "";
        return subject + origin + String.format(Locale.ROOT, "; empty on %,d of ", empty)
                + Wording.count(rows, role.element()) + ", which get " + (given == null ? whenEmpty(role) : given) + "."
                + cure;
    }

    private static String withUnit(String value, Dimension dimension) {
        boolean bare = !Double.isNaN(Dimension.NUMBER.parse(value)) && !value.endsWith("%");
        return bare && dimension != Dimension.PROBABILITY ? (value + " " + dimension.bareUnit()).strip() : value;
    }

    static Optional<String> absent(List<Role> roles) {
        List<String> parts = new ArrayList<>();
        for (Role role : roles) {
            if (role == Role.NODE_ARRIVAL) {
                parts.add("arrival (1 per s)");
            } else if (role == Role.EDGE_DELAY) {
                parts.add(role.key());
            } else if (role.dimension() != Dimension.DEGREES && role != Role.NODE_BURST) {
                parts.add(role.key() + " (" + whenEmpty(role) + ")");
            }
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of("Not given: " + String.join(", ", parts) + ".");
    }

    private static String whenEmpty(Role role) {
        switch (role) {
            case EDGE_WEIGHT:
            case EDGE_COST:
            case EDGE_PRICE:
            case NODE_SERVERS:
                return "1";
            case EDGE_CAPACITY:
            case NODE_SERVICE_RATE:
                return "no queue";
            case EDGE_BUFFER:
                return "no limit";
            case EDGE_DELAY:
                return "0, or by distance where both ends have coordinates";
            case NODE_BURST:
            case NODE_LATITUDE:
            case NODE_LONGITUDE:
                return "none";
            default:
                return "0";
        }
    }
}
