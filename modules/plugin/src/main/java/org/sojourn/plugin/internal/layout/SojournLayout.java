package org.sojourn.plugin.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.gephi.graph.api.GraphModel;
import org.gephi.layout.spi.Layout;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.gephi.utils.longtask.spi.LongTask;
import org.gephi.utils.progress.ProgressTicket;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Meter;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;

/** A one-step layout that moves nothing if it fails or is stopped. Saved projects name its subclasses. */
public abstract class SojournLayout implements Layout, LongTask {
    static final Texts TEXTS = Texts.of(SojournLayout.class);

    private final LayoutBuilder builder;
    private volatile Meter meter = new Meter();
    private boolean done;
    private double zoom = 1;

    SojournLayout(LayoutBuilder builder) {
        this.builder = builder;
    }

    /** Moves the nodes of the canvas, and returns a sentence on what their places mean. */
    abstract String arrange(Canvas canvas, WorkspaceState state, Progress progress);

    /** Adds the properties beyond the zoom. */
    void addProperties(List<LayoutProperty> properties) {}

    /** Lays out the visible graph on this thread, and returns a sentence on what the places mean. */
    final String apply(WorkspaceState state, Progress progress) {
        if (!(zoom >= 1e-3 && zoom <= 1e3)) {
            throw new InputException(TEXTS.get("badZoom", String.valueOf(zoom)));
        }
        Canvas canvas = new Canvas(state.graphModel().getGraphVisible());
        if (canvas.drawing().size() == 0) {
            throw new InputException(TEXTS.get("noNodes"));
        }
        String meaning = arrange(canvas, state, progress);
        progress.checkCancelled();
        canvas.write();
        return meaning;
    }

    /** Gephi runs a layout on the current workspace, whose settings are needed as well as its graph. */
    @Override
    public final void setGraphModel(GraphModel graphModel) {}

    @Override
    public final void initAlgo() {
        meter = new Meter();
        done = false;
    }

    @Override
    public final boolean canAlgo() {
        return !done;
    }

    @Override
    public final void goAlgo() {
        done = true;
        try {
            WorkspaceState.current().ifPresent(state -> Messages.status(apply(state, meter)));
        } catch (CancellationException e) {
            Messages.status(TEXTS.get("stopped"));
        } catch (RuntimeException | OutOfMemoryError e) {
            Messages.error(Messages.explain(e));
        }
    }

    @Override
    public final void endAlgo() {}

    @Override
    public final boolean cancel() {
        meter.cancel();
        return true;
    }

    @Override
    public final void setProgressTicket(ProgressTicket ticket) {}

    @Override
    public final LayoutBuilder getBuilder() {
        return builder;
    }

    @Override
    public final LayoutProperty[] getProperties() {
        List<LayoutProperty> properties = new ArrayList<>();
        addProperties(properties);
        properties.add(property(Double.class, "Zoom"));
        return properties.toArray(new LayoutProperty[0]);
    }

    @Override
    public void resetPropertiesValues() {
        zoom = 1;
    }

    public final Double getZoom() {
        return zoom;
    }

    public final void setZoom(Double value) {
        zoom = value;
    }

    final LayoutProperty property(Class<?> type, String name) {
        String key = "property." + name;
        try {
            return LayoutProperty.createProperty(
                    this,
                    type,
                    TEXTS.get(key),
                    builder.getName(),
                    "sojourn." + name,
                    TEXTS.get(key + ".tip"),
                    "get" + name,
                    "set" + name);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("No accessors for " + name, e);
        }
    }
}
