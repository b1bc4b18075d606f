package org.sojourn.plugin.internal.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.gephi.utils.TempDirUtils;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.state.ReportSource;
import org.sojourn.plugin.internal.state.Run;
import org.sojourn.plugin.internal.ui.FieldNames;
import org.sojourn.report.internal.page.Report;

/** The report of a run, with the map as the user has laid it out. */
@ServiceProvider(service = ReportSource.class)
public final class Reports implements ReportSource {
    static Report of(Run run, Progress progress) {
        return Report.of(run.outcome(), positions(run), FieldNames::inPlaceOfFlags, progress);
    }

    static double[][] positions(Run run) {
        return run.snapshot().nodes().stream()
                .map(node -> new double[] {node.x(), node.y()})
                .toArray(double[][]::new);
    }

    @Override
    public String html(Run run, Progress progress) throws IOException {
        Path directory =
                TempDirUtils.createTempDir().createFile("report").toPath().getParent();
        String html = of(run, progress).forGephi(Objects.requireNonNull(directory));
        try (Stream<Path> pictures = Files.list(directory)) {
            pictures.forEach(picture -> picture.toFile().deleteOnExit());
        }
        return html;
    }
}
