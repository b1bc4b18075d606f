package org.sojourn.plugin.internal.layout;

import java.util.Arrays;
import java.util.List;
import org.gephi.graph.api.Node;
import org.gephi.layout.spi.LayoutBuilder;
import org.gephi.layout.spi.LayoutProperty;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.layout.geometry.Rings;
import org.sojourn.plugin.internal.probe.NodeBox;
import org.sojourn.plugin.internal.probe.Probe;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Each node is as far from a chosen one as the latency of its packets. */
public final class LatencyRingsLayout extends SojournLayout {
    private String centre = "";
    private boolean outbound;

    private LatencyRingsLayout(LayoutBuilder builder) {
        super(builder);
    }

    @Override
    String arrange(Canvas canvas, WorkspaceState state, Progress progress) {
        Probe probe = Probe.of(state, progress);
        String name = centre.isBlank() ? NodeBox.hub(state.graphModel().getGraphVisible()) : centre;
        int row = probe.network().requireNode(name, TEXTS.get("rings.place"));
        Node middle = probe.node(row);
        int number = canvas.numberOf(middle);
        if (number < 0) {
            throw new InputException(TEXTS.get("rings.hidden", NodeBox.name(middle)));
        }
        double[] radii = canvas.nodes().stream()
                .mapToDouble(probe.latencies(row, outbound, progress))
                .toArray();
        radii[number] = 0;
        Rings.arrange(canvas.drawing(), canvas.spans(probe), number, radii, getZoom());
        long unknown = Arrays.stream(radii).filter(Double::isNaN).count();
        double farthest = Arrays.stream(radii).filter(Double::isFinite).max().orElse(0);
        return TEXTS.get(outbound ? "rings.done.from" : "rings.done.to", NodeBox.name(middle), probe.time(farthest))
                + (unknown == 0 ? "" : " " + TEXTS.get("rings.rim", Words.count(unknown, "node")))
                + probe.caveat();
    }

    @Override
    void addProperties(List<LayoutProperty> properties) {
        properties.add(property(String.class, "Centre"));
        properties.add(property(Boolean.class, "Outbound"));
    }

    @Override
    public void resetPropertiesValues() {
        super.resetPropertiesValues();
        centre = "";
        outbound = false;
    }

    public String getCentre() {
        return centre;
    }

    public void setCentre(String idOrLabel) {
        centre = idOrLabel;
    }

    public Boolean getOutbound() {
        return outbound;
    }

    public void setOutbound(Boolean value) {
        outbound = value;
    }

    /** Offers the layout to Gephi. */
    @ServiceProvider(service = LayoutBuilder.class)
    public static final class Builder extends SojournLayoutBuilder {
        public Builder() {
            super("rings");
        }

        @Override
        public LatencyRingsLayout buildLayout() {
            return new LatencyRingsLayout(this);
        }
    }
}
