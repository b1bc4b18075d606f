package org.sojourn.plugin.internal.importing;

import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gephi.graph.api.Origin;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Heading;
import org.sojourn.formats.internal.table.Column;

/** A column of a file with the id and the one type that it needs in Gephi. */
final class TypedColumn {
    private static final Set<String> RESERVED = Set.of("id", "label", "timeset", "weight");

    final String id;
    final String title;
    final Class<?> type;
    private final Column cells;

    private TypedColumn(Column cells, int rows, String id, String title) {
        this.cells = cells;
        this.id = id;
        this.title = title;
        // A column that fills a role must take the fraction that a user types into it later.
        boolean whole = !Heading.isKnown(title)
                && IntStream.range(0, rows)
                        .allMatch(row -> cells.isEmpty(row) || cells.number(row) == (int) cells.number(row));
        boolean text = IntStream.range(0, rows).anyMatch(row -> cells.code(row) >= 0);
        type = text ? String.class : whole ? Integer.class : Double.class;
    }

    /** Types a column, under an id made from a name that is not among those taken. */
    static TypedColumn of(Column cells, int rows, String name, String title, Predicate<String> taken) {
        // Gephi lowercases ids in the user's locale, which leaves only lowercase ASCII safe.
        String stem =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]+", "_").replaceAll("^_+|_+$", "");
        String id = stem.isEmpty() ? "column" : stem;
        for (int number = 2; RESERVED.contains(id) || taken.test(id); number++) {
            id = stem + "_column_" + number;
        }
        return new TypedColumn(cells, rows, id, title.isBlank() ? id : title);
    }

    @Nullable
    Object value(int row) {
        if (cells.isEmpty(row)) {
            return null;
        }
        if (type == String.class) {
            return cells.text(row);
        }
        return type == Integer.class ? (Object) (int) cells.number(row) : (Object) cells.number(row);
    }

    /** Adds the column to a table of Gephi's, without the index that would slow every write. */
    org.gephi.graph.api.Column addTo(org.gephi.graph.api.Table table) {
        return table.addColumn(id, title, type, Origin.DATA, null, false);
    }
}
