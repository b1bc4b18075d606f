package org.sojourn.plugin.internal.state;

import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.datalab.api.datatables.DataTablesController;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Table;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** Keeps Gephi's data table from freezing the window over new columns, and from hiding them. */
final class DataLaboratory {
    private static final String MODEL = "org.gephi.desktop.datalab.DataTablesModel";

    private DataLaboratory() {}

    /** Changes columns while the table is not refreshed: refreshing waits for the graph's lock on the Swing thread. */
    static void around(WorkspaceState state, Runnable change) {
        DataTablesController tables = Lookup.getDefault().lookup(DataTablesController.class);
        boolean refreshing = tables != null && tables.isAutoRefreshEnabled();
        GraphModel model = state.graphModel();
        List<Column> onNodes = List.of(model.getNodeTable().toArray());
        List<Column> onEdges = List.of(model.getEdgeTable().toArray());
        if (refreshing) {
            tables.setAutoRefreshEnabled(false);
        }
        try {
            change.run();
            showNew(state.workspace(), "Node", model.getNodeTable(), onNodes);
            showNew(state.workspace(), "Edge", model.getEdgeTable(), onEdges);
        } finally {
            if (refreshing) {
                tables.setAutoRefreshEnabled(true);
            }
        }
    }

    /** The table takes a column that comes back after its removal for one that the user hid. No API undoes that. */
    private static void showNew(Workspace workspace, String kind, Table table, List<Column> before) {
        for (Object model : workspace.getLookup().lookupAll(Object.class)) {
            if (model.getClass().getName().equals(MODEL)) {
                Arrays.stream(table.toArray())
                        .filter(column -> !before.contains(column))
                        .forEach(column -> show(model, kind, column));
            }
        }
    }

    private static void show(Object model, String kind, Column column) {
        try {
            Object shown = model.getClass()
                    .getMethod("get" + kind + "AvailableColumnsModel")
                    .invoke(model);
            shown.getClass().getMethod("addAvailableColumn", Column.class).invoke(shown, column);
        } catch (ReflectiveOperationException e) {
            Logger.getLogger(DataLaboratory.class.getName()).log(Level.FINE, "The data table has changed", e);
        }
    }
}
