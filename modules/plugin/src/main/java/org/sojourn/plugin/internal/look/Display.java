package org.sojourn.plugin.internal.look;

import java.awt.Font;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.DependantColor;
import org.gephi.preview.types.EdgeColor;
import org.gephi.project.api.Workspace;
import org.openide.util.Lookup;

/** The settings of Overview and Preview that let a look's colours be seen. Used on the Swing thread. */
final class Display {
    /** Overview draws an edge this wide at scale 1: from the first for the lightest to the second for the heaviest. */
    private static final double THINNEST = 0.4;

    private static final double THICKEST = 8;
    private static final String PREVIEW = "preview.";
    private static final String LABEL_SIZE = "0.27";

    private final Workspace workspace;
    private final Appearance appearance;
    private final Overview overview;

    Display(Workspace workspace, Appearance appearance) {
        this.workspace = workspace;
        this.appearance = appearance;
        this.overview = new Overview(workspace);
    }

    /** Returns whether a look may choose which nodes to name: labels are off, or as {@link FirstView} left them. */
    boolean leavesNamesToUs() {
        return !appearance.own(overview.showsLabels()).equals(Optional.of("true"))
                || appearance.own(overview.labelSize()).equals(Optional.of(LABEL_SIZE));
    }

    void apply(Proportions proportions, boolean names) {
        settings(proportions, false).forEach(appearance::turn);
        Map<Knob, String> labels = settings(proportions, true);
        if (names) {
            labels.forEach(appearance::turn);
        } else {
            labels.keySet().forEach(appearance::restore);
        }
    }

    void applyToOverview(Proportions proportions, boolean names) {
        Map<Knob, String> settings = settings(proportions, false);
        settings.putAll(names ? settings(proportions, true) : Map.of());
        settings.keySet().removeIf(knob -> knob.name().startsWith(PREVIEW));
        settings.forEach(appearance::turn);
    }

    void restore(Proportions proportions) {
        settings(proportions, false).keySet().forEach(appearance::restore);
        settings(proportions, true).keySet().forEach(appearance::restore);
    }

    private Map<Knob, String> settings(Proportions proportions, boolean ofLabels) {
        Map<Knob, String> settings = new LinkedHashMap<>();
        if (ofLabels) {
            settings.put(overview.labelMode("SizeMode"), "0");
            settings.put(overview.labelMode("ColorMode"), "0");
            settings.put(overview.labelSize(), LABEL_SIZE);
            settings.put(overview.showsLabels(), "true");
            int points = (int) Math.max(1, Math.round(proportions.labelHeight()));
            preview(settings, PreviewProperty.SHOW_NODE_LABELS, true);
            preview(settings, PreviewProperty.NODE_LABEL_PROPORTIONAL_SIZE, false);
            preview(settings, PreviewProperty.NODE_LABEL_FONT, new Font(Font.SANS_SERIF, Font.PLAIN, points));
            preview(settings, PreviewProperty.NODE_LABEL_OUTLINE_SIZE, 6f);
            preview(settings, PreviewProperty.NODE_LABEL_OUTLINE_COLOR, new DependantColor(overview.background()));
            return settings;
        }
        double width = proportions.edgeWidth();
        double scale = proportions.hasEqualWeights() ? width / THINNEST : proportions.widestEdge() / THICKEST;
        settings.put(overview.edgeScale(), Float.toString((float) scale));
        settings.put(overview.edgeColorMode(), "SELF");
        preview(settings, PreviewProperty.EDGE_COLOR, new EdgeColor(EdgeColor.Mode.ORIGINAL));
        preview(settings, PreviewProperty.EDGE_CURVED, false);
        preview(settings, PreviewProperty.EDGE_THICKNESS, (float) width);
        preview(settings, PreviewProperty.EDGE_RESCALE_WEIGHT, true);
        preview(settings, PreviewProperty.EDGE_RESCALE_WEIGHT_MIN, 0.6f);
        preview(settings, PreviewProperty.EDGE_RESCALE_WEIGHT_MAX, 2f);
        return settings;
    }

    /** On its first use, stock Gephi's Preview window resets every setting. Let that happen before ours, not after. */
    private static void wakePreviewWindow() {
        try {
            ClassLoader modules = Lookup.getDefault().lookup(ClassLoader.class);
            Lookup.getDefault()
                    .lookup(Class.forName("org.gephi.desktop.preview.api.PreviewUIController", true, modules));
        } catch (ClassNotFoundException noPreviewWindow) {
            // The workbench and the Toolkit have none.
        }
    }

    private void preview(Map<Knob, String> settings, String property, Object value) {
        PreviewController controller = Lookup.getDefault().lookup(PreviewController.class);
        if (controller == null) {
            return;
        }
        wakePreviewWindow();
        PreviewProperties properties = controller.getModel(workspace).getProperties();
        Knob knob = new Knob(
                PREVIEW + property,
                () -> Optional.ofNullable(properties.<Object>getValue(property)).map(PreviewProperties::getValueAsText),
                text -> Optional.ofNullable(PreviewProperties.readValueFromText(text, value.getClass()))
                        .ifPresent(parsed -> properties.putValue(property, parsed)));
        Optional.ofNullable(PreviewProperties.getValueAsText(value)).ifPresent(text -> settings.put(knob, text));
    }
}
