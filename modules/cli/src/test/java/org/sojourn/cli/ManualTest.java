package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.testing.Prerequisites;

/** Keeps the manual true: its commands print what it shows, its Java runs, and its links lead somewhere. */
class ManualTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("^    \\$ \\./sojourn (.*)\n((?:    [^$\n].*\n)*)", Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");
    private static final Path DOCS = Prerequisites.repository("docs");
    private static final Path ROOT = DOCS.getParent();

    @TestFactory
    List<DynamicTest> examplesPrintWhatIsShown(@TempDir Path scratch) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            for (Matcher example = EXAMPLE.matcher(Files.readString(page)); example.find(); ) {
                String command = example.group(1);
                String shown = example.group(2);
                tests.add(DynamicTest.dynamicTest(command, () -> check(command, shown, scratch)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void check(String command, String shown, Path scratch) {
        String[] words = Stream.of(command.replace("$B", "src/samples/branches").split(" "))
                .map(word -> word.startsWith("src/") ? ROOT.resolve(word).toString() : word)
                .toArray(String[]::new);
        Shell shell = new Shell(scratch);
        assertEquals(0, shell.run(words), shell::err);
        shown.lines()
                .forEach(line -> assertThat(folded(shell.out() + shell.err())).contains(folded(line)));
    }

    private static String folded(String text) {
        return text.replaceAll("[\\s\\h]+", " ").strip();
    }

    @Test
    void linksLeadToFiles() throws IOException {
        for (Path page : pages()) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                assertThat(page.resolveSibling(link.group(1)))
                        .as("a link in %s", page.getFileName())
                        .exists();
            }
        }
    }

    /** An M/M/1 link at 1000 packets/s keeps a packet for an exponential time of mean 1/(1000 - λ). */
    @Test
    void theJavaExampleCompilesAndRuns(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        String example = Files.readString(DOCS.resolve("java.md")).split("```(java)?", -1)[1];
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import java.util.*; import org.sojourn.*; import org.sojourn.model.*; import org.sojourn.result.*;"
                        + "public class Example { public static double[] run() {" + example
                        + "return new double[] {latency, p99, busier}; } }");
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat((double[]) loader.loadClass("Example").getMethod("run").invoke(null))
                    .containsExactly(new double[] {15, 13 + 2 * Math.log(100), 17}, within(1e-4));
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .collect(Collectors.toList());
        }
    }
}
