package org.sojourn.plugin.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import javax.swing.SwingUtilities;
import org.gephi.io.exporter.api.ExportController;
import org.gephi.io.exporter.spi.ByteExporter;
import org.gephi.io.exporter.spi.CharacterExporter;
import org.gephi.preview.api.PreviewController;
import org.gephi.preview.api.PreviewProperties;
import org.gephi.preview.api.PreviewProperty;
import org.gephi.preview.types.EdgeColor;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.report.internal.look.Ramp;

class PreviewTest {
    private final TestWorkspace line = TestWorkspace.line();
    private final Viewer viewer = Viewer.of(line.state);

    private String svg() throws Exception {
        viewer.await();
        SwingUtilities.invokeAndWait(() -> {});
        ExportController exports = Lookup.getDefault().lookup(ExportController.class);
        StringWriter svg = new StringWriter();
        exports.exportWriter(svg, (CharacterExporter) exports.getExporter("svg"));
        return svg.toString();
    }

    @Test
    void previewShowsTheEdgesOwnColoursAndTheLegendUntilRestored() throws Exception {
        line.node("b").setPosition(300, 0);
        line.node("c").setPosition(300, 300);
        String halfLoad =
                String.format(Locale.ROOT, "stroke=\"#%06x\"", Ramp.HEAT.at(0.5).getRGB() & 0xffffff);

        viewer.finished(line.analyze());
        assertThat(svg()).contains(halfLoad, "sojourn-legend", "data:image/png");

        viewer.restoreAppearance();
        assertThat(svg()).doesNotContain(halfLoad, "sojourn-legend");
        PreviewProperties properties =
                Lookup.getDefault().lookup(PreviewController.class).getModel().getProperties();
        assertThat(properties.<EdgeColor>getValue(PreviewProperty.EDGE_COLOR).getMode())
                .isEqualTo(EdgeColor.Mode.MIXED);
        assertThat(properties.getBooleanValue(PreviewProperty.EDGE_CURVED)).isTrue();
    }

    @Test
    void aPdfHasTheLegendToo() {
        line.node("b").setPosition(300, 0);
        line.node("c").setPosition(300, 300);
        viewer.finished(line.analyze());
        viewer.await();

        ExportController exports = Lookup.getDefault().lookup(ExportController.class);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        exports.exportStream(pdf, (ByteExporter) exports.getExporter("pdf"));

        assertThat(pdf.toString(StandardCharsets.ISO_8859_1)).contains("/Subtype /Image");
    }
}
