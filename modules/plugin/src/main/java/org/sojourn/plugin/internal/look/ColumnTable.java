package org.sojourn.plugin.internal.look;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.result.ResultColumn;
import org.sojourn.result.ResultTable;

/**
 * Sojourn's columns on nodes or on edges, read as a result table. Looks read these, not a run, so that they still work
 * in a reopened project. Use it under the graph's read lock.
 */
public final class ColumnTable implements ResultTable {
    private final List<? extends Element> elements;
    private final List<ResultColumn> columns = new ArrayList<>();

    /** Reads one group under the results' own names, and the changes from the baseline as {@code change_NAME}. */
    public ColumnTable(Table table, List<? extends Element> elements, ColumnGroup group) {
        this.elements = elements;
        for (Column column : table.toArray()) {
            ColumnGroup.of(column)
                    .filter(own -> own == group || own == ColumnGroup.CHANGE)
                    .map(own -> own == group ? group : ColumnGroup.ANALYSIS)
                    .map(prefix -> column.getId().substring(prefix.id("").length()))
                    .ifPresent(name -> columns.add(new GraphColumn(name, column, elements)));
        }
    }

    /** Returns the group that the latest run is about: a simulation or a proposal, where there is one. */
    public static ColumnGroup latestGroup(GraphModel model) {
        return Stream.of(ColumnGroup.SIMULATION, ColumnGroup.PROPOSAL)
                .filter(group -> model.getNodeTable().hasColumn(group.id("latency")))
                .findFirst()
                .orElse(ColumnGroup.ANALYSIS);
    }

    String id(int row) {
        return elements.get(row).getId().toString();
    }

    @Override
    public int rowCount() {
        return elements.size();
    }

    @Override
    public List<ResultColumn> columns() {
        return columns;
    }
}
