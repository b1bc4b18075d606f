package org.sojourn.report.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.text.BadLocationException;
import javax.swing.text.Document;
import javax.swing.text.html.HTMLEditorKit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Sojourn;
import org.sojourn.model.Demand;
import org.sojourn.model.LinkProperty;
import org.sojourn.model.Network;
import org.sojourn.model.NetworkBuilder;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;
import org.sojourn.report.internal.Lines;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Analysis;

class ReportTest {
    private static final String HOSTILE = "<html><script>x</script>\"&amp; profile:=1+1";
    private static final Settings SETTINGS = Lines.sending(Demand.packets("a", "c", 800), Demand.packets("c", "b", 100))
            .with(Setting.PACKETS, 20_000L);

    private static Report report(Outcome outcome) {
        return Report.of(outcome, Progress.NONE);
    }

    /** Returns what Swing makes of a page. */
    private static String shown(String html) {
        try {
            HTMLEditorKit kit = new HTMLEditorKit();
            Document document = kit.createDefaultDocument();
            document.putProperty("IgnoreCharsetDirective", true);
            kit.read(new StringReader(html), document, 0);
            return document.getText(0, document.getLength());
        } catch (IOException | BadLocationException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void findingsComeFirstThenChartsAndTablesThenAssumptions() {
        String html = report(Outcome.analysis("line", Sojourn.analyze(Lines.network("a"), SETTINGS)))
                .standalone();
        assertThat(shown(html))
                .containsSubsequence(
                        "Findings",
                        "a → b saturates first",
                        "Latency against load",
                        "The tail of the delay",
                        "Busiest links",
                        "80.0 %",
                        "7.00 ms",
                        "Worst pairs",
                        "What was assumed");
        assertThat(Pattern.compile("(src|href)=\"(.{5})")
                        .matcher(html)
                        .results()
                        .map(found -> found.group(2)))
                .containsExactly("data:", "data:", "data:");
    }

    @Test
    void namesStayTextInEveryKindOfReport(@TempDir Path folder) throws IOException {
        Network network = Lines.network(HOSTILE);
        Analysis analysis = Sojourn.analyze(network, SETTINGS);
        Map<String, Outcome> bySection = Map.of(
                "Latency against load", Outcome.analysis(HOSTILE, analysis),
                "Formula and simulation",
                        Outcome.simulation(HOSTILE, Sojourn.simulate(network, SETTINGS, Progress.NONE), analysis),
                "Before and after",
                        Outcome.proposal(
                                HOSTILE,
                                Sojourn.optimizeCapacity(network, SETTINGS.with(Setting.BUDGET, 4e7), Progress.NONE)),
                "Worst failures", Outcome.failures(HOSTILE, Sojourn.failures(network, SETTINGS, Progress.NONE)));
        for (Map.Entry<String, Outcome> kind : bySection.entrySet()) {
            Report report = report(kind.getValue());
            for (String html : List.of(report.standalone(), report.forGephi(folder))) {
                assertThat(html).doesNotContain("<script", "profile:");
                assertThat(shown(html)).contains(kind.getKey(), HOSTILE + " → b");
            }
        }
    }

    @Test
    void gephiGetsPicturesInTheOnlyFormThatItSaves(@TempDir Path folder) throws IOException {
        String html = report(Outcome.analysis("line", Sojourn.analyze(Lines.network("a"), SETTINGS)))
                .forGephi(folder);
        List<String> files = Pattern.compile("<IMG SRC=\"file:([^\"]+)\"></IMG>")
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toList());
        assertThat(html).doesNotContain("<style", "\n").contains("<h1 style=");
        assertThat(files).hasSize(3).doesNotHaveDuplicates();
        for (String file : files) {
            assertThat(ImageIO.read(new File(file)).getWidth()).isEqualTo(Page.WIDTH);
        }
    }

    @Property(seed = "4", tries = 200)
    void noTextLeavesMarkupBehind(@ForAll String text) {
        assertThat(Page.escaped(text).replaceAll("&#\\d+;", "")).doesNotContain("<", ">", "&", "\"", "'", ":");
    }

    @Property(seed = "5", tries = 8)
    void anySmallNetworkGetsAReportWithNoUndefinedNumber(@ForAll long seed) {
        Random random = new Random(seed);
        NetworkBuilder builder = Network.builder();
        int nodes = 2 + random.nextInt(4);
        IntStream.range(0, nodes).forEach(node -> builder.node("n" + node));
        for (int edge = random.nextInt(8); edge > 0; edge--) {
            NetworkBuilder.Edge added =
                    builder.edge(random.nextInt(nodes), random.nextInt(nodes), random.nextBoolean());
            added.set(LinkProperty.DELAY, random.nextInt(3)).set(LinkProperty.CAPACITY, 8e3 * random.nextInt(4));
        }
        Settings settings = Settings.defaults().with(Setting.SCALE, 0.4 * random.nextInt(4));
        String text = shown(report(Outcome.analysis("random", Sojourn.analyze(builder.build(), settings)))
                .standalone());
        assertThat(text).contains("What was assumed").doesNotContain("NaN", "Infinity", "null");
    }
}
