package org.sojourn.plugin.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.gephi.layout.spi.LayoutBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.formats.internal.placement.Placement;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.RoleGuess;
import org.sojourn.formats.internal.table.Column;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Nodes stand at their latitude and longitude, and those without among their neighbours. */
public final class GeographicLayout extends SojournLayout {

    private GeographicLayout(LayoutBuilder builder) {
        super(builder);
    }

    @Override
    String arrange(Canvas canvas, WorkspaceState state, Progress progress) {
        GraphSnapshot snapshot = state.readGraph(state.inputs(), progress);
        GraphTables graph = snapshot.tables();
        double[] latitudes = degrees(Role.NODE_LATITUDE, graph, state);
        double[] longitudes = degrees(Role.NODE_LONGITUDE, graph, state);
        long missing = IntStream.range(0, graph.nodeCount())
                .filter(node -> Double.isNaN(latitudes[node] + longitudes[node]))
                .count();
        if (missing == graph.nodeCount()) {
            throw new InputException(TEXTS.get("geographic.none"));
        }
        // Placement guesses its columns, so it is shown only the two that the settings name.
        List.copyOf(graph.nodes().columns()).forEach(graph.nodes()::remove);
        Column latitude = graph.nodes().column("latitude");
        Column longitude = graph.nodes().column("longitude");
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (!Double.isNaN(latitudes[node] + longitudes[node])) {
                latitude.set(node, latitudes[node]);
                longitude.set(node, longitudes[node]);
            }
        }
        Placement map = Placement.of(graph);
        for (int node = 0; node < graph.nodeCount(); node++) {
            int number = canvas.numberOf(snapshot.nodes().get(node));
            if (number >= 0) {
                canvas.drawing().move(number, getZoom() * map.x(node), getZoom() * map.y(node));
            }
        }
        return TEXTS.get("geographic.done")
                + (missing == 0 ? "" : " " + TEXTS.get("geographic.missing", Words.count(missing, "node")));
    }

    private static double[] degrees(Role role, GraphTables graph, WorkspaceState state) {
        return RoleGuess.of(role, graph, state.inputs().options().mapping()).cells();
    }

    /** Offers the layout to Gephi. */
    @ServiceProvider(service = LayoutBuilder.class)
    public static final class Builder extends SojournLayoutBuilder {
        public Builder() {
            super("geographic");
        }

        @Override
        public GeographicLayout buildLayout() {
            return new GeographicLayout(this);
        }
    }
}
