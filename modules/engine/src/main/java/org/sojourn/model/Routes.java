package org.sojourn.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;

/** Fixed routes: routing tables, or explicit paths. They do not reroute around a link that is out of service. */
public final class Routes {
    private final List<NextHop> table;
    private final List<ExplicitPath> paths;

    private Routes(List<NextHop> table, List<ExplicitPath> paths) {
        this.table = List.copyOf(table);
        this.paths = List.copyOf(paths);
    }

    /** Returns routes by tables. A packet that reaches a node with no row for it is lost there. */
    public static Routes ofTable(List<NextHop> rows) {
        return new Routes(rows, List.of());
    }

    /** Returns routes by explicit paths. The packets of a pair that has none are lost. */
    public static Routes ofPaths(List<ExplicitPath> paths) {
        return new Routes(List.of(), paths);
    }

    /** Returns the rows of the tables; none if the routes are paths. */
    public List<NextHop> table() {
        return table;
    }

    /** Returns the paths; none if the routes are tables. */
    public List<ExplicitPath> paths() {
        return paths;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Routes && table.equals(((Routes) other).table) && paths.equals(((Routes) other).paths);
    }

    @Override
    public int hashCode() {
        return Objects.hash(table, paths);
    }

    @Override
    public String toString() {
        return paths.isEmpty() ? Words.count(table.size(), "table row") : Words.count(paths.size(), "path");
    }
}
