package org.sojourn.plugin.internal.form;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.role.RoleMapping;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;

/** How well one role is filled: its mistake, if any, and how many elements have no value. */
final class RoleReview {
    private final @Nullable String problem;
    private final int rows;
    private final long gaps;

    RoleReview(Role role, GraphTables graph, RoleMapping mapping) {
        RoleGuess guess = RoleGuess.of(role, graph, mapping);
        Column column = guess.column();
        String inColumn = guess.columnProblem();
        problem = inColumn == null ? guess.defaultProblem() : inColumn;
        rows = role.table(graph).rowCount();
        gaps = column != null && mapping.defaultValue(role) == null
                ? IntStream.range(0, rows).filter(column::isEmpty).count()
                : 0;
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    int rows() {
        return rows;
    }

    /** Returns the number of empty cells that no default fills. */
    long gaps() {
        return gaps;
    }
}
