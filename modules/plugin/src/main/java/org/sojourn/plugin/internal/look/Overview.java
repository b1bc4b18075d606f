package org.sojourn.plugin.internal.look;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.project.api.Workspace;
import org.gephi.visualization.api.VisualizationController;
import org.openide.util.Lookup;
import org.sojourn.plugin.internal.state.WorkspaceState;

/**
 * Gephi's graph window. What looks need from it is in no API, and differs between 0.10 and 0.11, so it is reached by
 * reflection; whatever this Gephi lacks is skipped, and the colours and sizes still apply.
 */
final class Overview {
    private static final Logger LOG = Logger.getLogger(Overview.class.getName());

    /** The height in view, for each unit of the camera's distance. */
    private static final double FIELD_OF_VIEW = 2 * Math.tan(Math.toRadians(15));

    private static final double MARGIN = 1.16;

    /** A graph that takes less than this share of the window is too small to read. */
    private static final double TINY = 0.6;

    private final Workspace workspace;

    Overview(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The window shows only the current workspace. */
    private Optional<Object> controller() {
        boolean current =
                WorkspaceState.current().map(WorkspaceState::workspace).equals(Optional.of(workspace));
        return Optional.ofNullable(current ? Lookup.getDefault().lookup(VisualizationController.class) : null);
    }

    private Optional<Object> model() {
        return get(controller(), "getVizModel").or(() -> get(controller(), "getModel"));
    }

    private Optional<Object> text() {
        return get(model(), "getTextModel");
    }

    Color background() {
        return get(model(), "getBackgroundColor").map(Color.class::cast).orElse(Color.WHITE);
    }

    Knob edgeScale() {
        return knob("EdgeScale", "get", this::model, Float::valueOf);
    }

    Knob showsLabels() {
        return knob("ShowNodeLabels", "is", this::text, Boolean::valueOf);
    }

    Knob labelSize() {
        return knob("NodeSizeFactor", "get", this::text, Float::valueOf);
    }

    /** The SizeMode or ColorMode of labels, by position in Gephi's list. The first is one size, or one colour. */
    Knob labelMode(String kind) {
        Supplier<List<Object>> modes = () -> get(get(controller(), "getTextManager"), "get" + kind + "s")
                .map(array -> List.of((Object[]) array))
                .orElse(List.of());
        return new Knob(
                "overview." + kind,
                () -> get(text(), "get" + kind)
                        .map(mode -> Integer.toString(modes.get().indexOf(mode))),
                index -> get(text(), "set" + kind, modes.get().get(Integer.parseInt(index))));
    }

    /** Gephi 0.11 colours edges by their source unless this is SELF. */
    Knob edgeColorMode() {
        Supplier<Optional<Object>> mode = () -> get(model(), "getEdgeColorMode");
        return new Knob(
                "overview.EdgeColorMode",
                () -> mode.get().map(Object::toString),
                name -> mode.get().stream()
                        .flatMap(present -> Arrays.stream(
                                ((Enum<?>) present).getDeclaringClass().getEnumConstants()))
                        .filter(constant -> constant.toString().equals(name))
                        .forEach(constant -> get(controller(), "setEdgeColorMode", constant)));
    }

    private static Knob knob(
            String property, String getter, Supplier<Optional<Object>> owner, Function<String, Object> parser) {
        return new Knob(
                "overview." + property,
                () -> get(owner.get(), getter + property).map(Object::toString),
                value -> {
                    // Gephi's sliders answer the first call by setting the nearest value that they can show.
                    get(owner.get(), "set" + property, parser.apply(value));
                    get(owner.get(), "set" + property, parser.apply(value));
                });
    }

    /** Pans to a point that is out of view, at the same zoom. */
    void reveal(float x, float y) {
        Optional<Object> drawable = get(controller(), "getDrawable");
        Optional<float[]> camera = get(drawable, "getCameraLocation").map(float[].class::cast);
        Optional<Object> projected = get(drawable, "myGluProject", x, y, 0f);
        if (camera.isEmpty() || projected.isEmpty()) {
            return;
        }
        if (isOutside(projected.get(), 0, get(drawable, "getViewportWidth"))
                || isOutside(projected.get(), 1, get(drawable, "getViewportHeight"))) {
            moveCamera(x, y, camera.get()[2]);
        }
    }

    /** Zooms so that a rectangle fills the window, with a margin for labels. */
    void fit(Rectangle2D bounds, boolean onlyIfTiny) {
        Optional<Object> drawable = get(controller(), "getDrawable");
        double width =
                get(drawable, "getViewportWidth").map(Integer.class::cast).orElse(0);
        double height =
                get(drawable, "getViewportHeight").map(Integer.class::cast).orElse(0);
        double shown = MARGIN * Math.max(bounds.getHeight(), bounds.getWidth() * height / width);
        double distance = get(drawable, "getCameraLocation")
                .map(camera -> ((float[]) camera)[2])
                .orElse(0f);
        if (onlyIfTiny && !(shown < TINY * distance * FIELD_OF_VIEW)) {
            return;
        }
        if (shown > 0 && Double.isFinite(shown)) {
            moveCamera((float) bounds.getCenterX(), (float) bounds.getCenterY(), (float) (shown / FIELD_OF_VIEW));
        } else {
            get(controller(), "centerOnGraph");
        }
    }

    private void moveCamera(float x, float y, float height) {
        // Gephi puts the camera 100 above the height that it is given.
        get(get(controller(), "getGraphIO"), "centerOnCoordinate", x, y, height - 100);
        get(get(controller(), "getScheduler"), "requireUpdateVisible");
    }

    private static boolean isOutside(Object point, int axis, Optional<Object> extent) {
        double position = Array.getDouble(point, axis);
        return extent.filter(size -> position < 0 || position > ((Number) size).doubleValue())
                .isPresent();
    }

    private static Optional<Object> get(Optional<Object> owner, String name, Object... arguments) {
        return owner.flatMap(target -> Arrays.stream(target.getClass().getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == arguments.length)
                .findFirst()
                .flatMap(method -> call(target, method, arguments)));
    }

    private static Optional<Object> call(Object target, Method method, Object[] arguments) {
        try {
            return Optional.ofNullable(method.invoke(target, arguments));
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "The graph window refused " + method.getName(), e);
            return Optional.empty();
        }
    }
}
