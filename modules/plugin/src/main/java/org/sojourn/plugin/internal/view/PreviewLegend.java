package org.sojourn.plugin.internal.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.gephi.graph.api.Graph;
import org.gephi.preview.api.CanvasSize;
import org.gephi.preview.api.G2DTarget;
import org.gephi.preview.api.Item;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.PreviewModel;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.api.RenderTarget;
import org.gephi.preview.api.SVGTarget;
import org.gephi.preview.spi.ItemBuilder;
import org.gephi.preview.spi.Renderer;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.draw.Images;
import org.sojourn.report.internal.draw.Theme;

/** Draws the look's legend under the graph in Preview, and in the PNG, SVG and PDF files made from it. */
@ServiceProviders({
    @ServiceProvider(service = Renderer.class, position = 900),
    @ServiceProvider(service = ItemBuilder.class, position = 900)
})
public final class PreviewLegend implements Renderer, ItemBuilder {
    private static final Texts TEXTS = Texts.of(PreviewLegend.class);
    private static final String SHOWN = "sojourn.legend.shown";

    @Override
    public String getType() {
        return LegendItem.TYPE;
    }

    @Override
    public Item[] getItems(Graph graph) {
        return WorkspaceState.current()
                .filter(state -> state.graphModel().equals(graph.getModel()))
                .map(state -> state.workspace().getLookup().lookup(Viewer.class))
                .flatMap(viewer -> viewer.scene().legend())
                .stream()
                .map(legend -> new LegendItem(legend, graph))
                .toArray(Item[]::new);
    }

    @Override
    public String getDisplayName() {
        return TEXTS.get("previewLegend");
    }

    @Override
    public PreviewProperty[] getProperties() {
        return new PreviewProperty[] {
            PreviewProperty.createProperty(
                            this, SHOWN, Boolean.class, getDisplayName(), TEXTS.get("previewLegend.tip"), "Sojourn")
                    .setValue(true)
        };
    }

    @Override
    public boolean needsItemBuilder(ItemBuilder builder, PreviewProperties properties) {
        return builder instanceof PreviewLegend && properties.getValue(SHOWN, true);
    }

    @Override
    public boolean isRendererForitem(Item item, PreviewProperties properties) {
        return item instanceof LegendItem;
    }

    @Override
    public CanvasSize getCanvasSize(Item item, PreviewProperties properties) {
        Rectangle2D.Float place = ((LegendItem) item).place();
        return new CanvasSize(place.x, place.y, place.width, place.height);
    }

    @Override
    public void render(Item item, RenderTarget target, PreviewProperties properties) {
        LegendItem legend = (LegendItem) item;
        Rectangle2D.Float place = legend.place();
        Theme theme = Theme.on(properties.getValue(PreviewProperty.BACKGROUND_COLOR, Color.WHITE));
        if (target instanceof G2DTarget) {
            Graphics2D graphics =
                    (Graphics2D) ((G2DTarget) target).getGraphics().create();
            graphics.translate(place.x, place.y);
            graphics.scale(place.width / LegendItem.WIDTH, place.width / LegendItem.WIDTH);
            legend.getSource().draw(Images.pen(graphics, theme), LegendItem.WIDTH, legend.height());
            graphics.dispose();
        } else if (target instanceof SVGTarget) {

            org.w3c.dom.Element image = ((SVGTarget) target).createElement("image");
            Map.of("x", place.x, "y", place.y, "width", place.width, "height", place.height)
                    .forEach((name, value) -> image.setAttribute(name, value.toString()));
            image.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", Images.dataUri(legend.png(theme)));
            ((SVGTarget) target).getTopElement("sojourn-legend").appendChild(image);
        } else if (target instanceof PDFTarget) {
            PdfPictures.draw(legend.png(theme), place, properties);
        }
    }

    @Override
    public void preProcess(PreviewModel model) {
        // The item knows its own place.
    }

    @Override
    public void postProcess(PreviewModel model, RenderTarget target, PreviewProperties properties) {
        // Nothing is left open.
    }
}
