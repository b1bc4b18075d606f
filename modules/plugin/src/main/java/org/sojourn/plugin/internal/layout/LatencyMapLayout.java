package org.sojourn.plugin.internal.layout;

import org.gephi.layout.spi.LayoutBuilder;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.layout.geometry.LatencyMap;
import org.sojourn.plugin.internal.probe.Probe;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Distances on screen follow the latency of the fastest way between nodes. */
public final class LatencyMapLayout extends SojournLayout {

    private LatencyMapLayout(LayoutBuilder builder) {
        super(builder);
    }

    @Override
    String arrange(Canvas canvas, WorkspaceState state, Progress progress) {
        Probe probe = Probe.of(state, progress);
        LatencyMap.arrange(canvas.drawing(), canvas.spans(probe), getZoom(), progress);
        return TEXTS.get("map.done") + probe.caveat();
    }

    /** Offers the layout to Gephi. */
    @ServiceProvider(service = LayoutBuilder.class)
    public static final class Builder extends SojournLayoutBuilder {
        public Builder() {
            super("map");
        }

        @Override
        public LatencyMapLayout buildLayout() {
            return new LatencyMapLayout(this);
        }
    }
}
