package org.sojourn.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Named columns of equal length. */
public interface ResultTable {
    /** Returns the number of rows. */
    int rowCount();

    /** Returns the columns, in the order in which files write them. */
    List<ResultColumn> columns();

    /** Returns the column with this name, if there is one. */
    default Optional<ResultColumn> find(String name) {
        return columns().stream().filter(column -> column.name().equals(name)).findFirst();
    }

    /**
     * Returns the column with this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    default ResultColumn column(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("There is no result column " + name + ". There are: "
                        + columns().stream().map(ResultColumn::name).collect(Collectors.joining(", "))));
    }

    /** Returns one number: NaN where it is infinite or undefined. */
    default double number(String column, int row) {
        return column(column).number(row);
    }

    /** Returns one cell as text. */
    default String text(String column, int row) {
        return column(column).text(row);
    }
}
