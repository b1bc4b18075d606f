package org.sojourn.plugin.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.statistics.SojournStatistics;
import org.sojourn.report.internal.look.Look;

class ExportTest {
    private final TestWorkspace line = TestWorkspace.line();

    @Test
    void writesTablesReportAndPictureInWhichNamesStayText(@TempDir Path folder) throws IOException {
        line.node("a").setLabel("=1+1");
        line.node("b").setLabel("<script>");

        Export.write(Export.files(line.analyze(), Optional.of(Look.LATENCY), Progress.NONE), folder);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "nodes.csv", "links.csv", "pairs.csv", "summary.json", "report.html", "network.png");
        assertThat(Files.readString(folder.resolve("nodes.csv")))
                .contains("'=1+1")
                .doesNotContain(",=1+1");
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("&#60;script&#62;")
                .doesNotContain("<script");
    }

    @Test
    void theReportsChartsSurviveSavingAndReopening(@TempDir Path folder) throws IOException {
        line.node("a").setLabel("profile:a");
        StatisticsController statistics = Lookup.getDefault().lookup(StatisticsController.class);
        statistics.execute(statistics.getBuilder(SojournStatistics.class).getStatistics());
        List<Path> written = pictures(statistics.getModel().getReport(SojournStatistics.class));

        line.savedAndReopened(folder.resolve("line.gephi"));

        String report = statistics.getModel().getReport(SojournStatistics.class);
        assertThat(report).contains("profile&#58;a");
        assertThat(pictures(report)).hasSize(3).doesNotContainAnyElementsOf(written);
        for (Path picture : pictures(report)) {
            assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(640);
        }
    }

    private static List<Path> pictures(String report) {
        return Pattern.compile("<IMG SRC=\"file:([^\"]+)\"")
                .matcher(report)
                .results()
                .map(found -> Path.of(found.group(1)))
                .collect(Collectors.toList());
    }
}
