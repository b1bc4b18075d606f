package org.sojourn.plugin.internal.view;

import java.awt.geom.Rectangle2D;
import org.gephi.graph.api.Graph;
import org.gephi.preview.api.Item;
import org.jspecify.annotations.Nullable;
import org.sojourn.plugin.internal.look.Proportions;
import org.sojourn.report.internal.draw.Images;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.look.Legend;

/** A legend and its place under a graph, in Preview's coordinates, where y points down. */
final class LegendItem implements Item {
    static final String TYPE = "sojourn.legend";

    /** The width that it is drawn at before it is scaled into place. */
    static final int WIDTH = 300;

    private static final double SHARE_OF_GRAPH = 0.4;
    private static final double DENSITY_IN_FILES = 4;

    private final Legend legend;
    private final int height;
    private final Rectangle2D.Float place;

    LegendItem(Legend legend, Graph graph) {
        this.legend = legend;
        this.height = Math.max(1, legend.height(Pen.measuring(Images.FONT), WIDTH));
        Rectangle2D bounds = Proportions.boundsOf(graph);
        double width = SHARE_OF_GRAPH * Math.max(1, Math.max(bounds.getWidth(), bounds.getHeight()));
        this.place = new Rectangle2D.Float();
        place.setRect(bounds.getMinX(), width / 10 - bounds.getMinY(), width, width * height / WIDTH);
    }

    int height() {
        return height;
    }

    byte[] png(Theme theme) {
        return Images.png(legend, theme, WIDTH, height, DENSITY_IN_FILES);
    }

    Rectangle2D.Float place() {
        return place;
    }

    @Override
    public Legend getSource() {
        return legend;
    }

    @Override
    public String getType() {
        return TYPE;
    }

    @Override
    @SuppressWarnings("TypeParameterUnusedInFormals") // Gephi's signature.
    public <D> @Nullable D getData(String key) {
        return null;
    }

    @Override
    public void setData(String key, Object value) {
        // Only its own renderer handles it, and that needs none.
    }

    @Override
    public String[] getKeys() {
        return new String[0];
    }
}
