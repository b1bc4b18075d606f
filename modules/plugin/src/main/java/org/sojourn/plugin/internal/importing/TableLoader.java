package org.sojourn.plugin.internal.importing;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.GraphModel;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.draft.Gaps;
import org.sojourn.formats.internal.overlay.Overlay;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.model.InputException;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Writes the cells of node and edge tables into an open graph, its hidden elements too. */
final class TableLoader {
    private TableLoader() {}

    /** Loads all of the tables or, if one has a mistake, none, and returns the account. */
    static String load(WorkspaceState state, List<Table> tables) {
        GraphSnapshot snapshot = GraphSnapshot.of(state.graphModel().getGraph(), state.name());
        Overlay overlay =
                new Overlay(snapshot.tables(), state.inputs().options().mapping());
        String account = tables.stream().map(overlay::add).collect(Collectors.joining("\n\n"));
        write(snapshot, overlay);
        return account;
    }

    /** Gives a delay to each link that has no length, and returns the account. */
    static String fillDelays(WorkspaceState state, double milliseconds) {
        GraphSnapshot snapshot = GraphSnapshot.of(state.graphModel().getGraph(), state.name());
        Table delays = new Table("the default");
        for (int edge : Gaps.of(snapshot.tables()).edgesWithoutLength()) {
            int row = delays.addRow();
            delays.column("edge_id").set(row, snapshot.tables().edgeId(edge));
            delays.column("delay").set(row, milliseconds);
        }
        return load(state, List.of(delays));
    }

    private static void write(GraphSnapshot snapshot, Overlay overlay) {
        GraphModel model = snapshot.model();
        overlay.changedColumns(false)
                .forEach(cells -> requireStatic(model.getNodeTable().getColumn(cells.id())));
        overlay.changedColumns(true)
                .forEach(cells -> requireStatic(model.getEdgeTable().getColumn(cells.id())));
        model.getGraph().writeLock();
        try {
            overlay.changedColumns(false).forEach(cells -> write(cells, model.getNodeTable(), snapshot.nodes()));
            overlay.changedColumns(true).forEach(cells -> write(cells, model.getEdgeTable(), snapshot.edges()));
        } finally {
            model.getGraph().writeUnlock();
        }
    }

    private static void requireStatic(org.gephi.graph.api.@Nullable Column column) {
        if (column != null && column.isDynamic()) {
            throw new InputException("The column " + Wording.quote(column.getTitle())
                    + " changes over time, which a table would undo. Give the table's column another title.");
        }
    }

    private static void write(Column cells, org.gephi.graph.api.Table table, List<? extends Element> rows) {
        org.gephi.graph.api.Column old = table.getColumn(cells.id());
        boolean replaces = old != null && old.getTitle().equals(cells.title());
        if (cells.id().equals(Overlay.LABEL)) {
            forEachPresent(
                    rows,
                    (element, row) -> element.setLabel(cells.isEmpty(row) ? element.getLabel() : cells.text(row)));
        } else if (replaces && old.isProperty()) {
            forEachPresent(rows, (element, row) -> ((Edge) element).setWeight(cells.number(row)));
        } else {
            String name = replaces ? old.getId() : cells.id();
            TypedColumn typed = TypedColumn.of(
                    cells,
                    rows.size(),
                    name,
                    cells.title(),
                    id -> table.hasColumn(id) && !(replaces && id.equals(name)));
            // A column that stays keeps its rankings and filters; only a change of type needs a new one.
            boolean stays = replaces && old.getTypeClass() == typed.type;
            if (replaces && !stays) {
                table.removeColumn(old);
            }
            org.gephi.graph.api.Column column = stays ? old : typed.addTo(table);
            forEachPresent(rows, (element, row) -> element.setAttribute(column, typed.value(row)));
        }
    }

    private static void forEachPresent(List<? extends Element> rows, ObjIntConsumer<Element> action) {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).getStoreId() >= 0) {
                action.accept(rows.get(row), row);
            }
        }
    }
}
