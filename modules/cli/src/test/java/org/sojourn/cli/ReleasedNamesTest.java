package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.testing.Prerequisites;

/**
 * Holds the promise that a released name keeps working. The lists in src/released may gain lines and never lose one; a
 * name that is missing from them fails too, so that nothing becomes public by accident.
 */
class ReleasedNamesTest {
    private static final Set<String> API =
            Set.of("org.sojourn", "org.sojourn.model", "org.sojourn.result", "org.sojourn.formats");
    private static final Pattern FLAG = Pattern.compile("^ +(--[a-z-]+)", Pattern.MULTILINE);
    private static final String BRANCHES = " ./branches/edges.csv --demands ./branches/demands.csv";
    private static final List<String> RUNS = List.of(
            "analyze" + BRANCHES + " --percentiles 99.9 --deadline 50 --focus Lab --sum delay",
            "analyze" + BRANCHES + " --routing weights --no-revisit --scale 0.01",
            "simulate" + BRANCHES + " --packets 20000",
            "optimize routing" + BRANCHES + " --selfish",
            "optimize capacity" + BRANCHES + " --max-latency 30",
            "optimize capacity" + BRANCHES + " --max-latency 30 --capacities ./branches/catalogue.csv",
            "optimize fairness" + BRANCHES,
            "failures" + BRANCHES,
            "tree ./sensor-tree.json --overflow 5");

    @Test
    void theJavaApiKeepsItsSignatures() throws IOException {
        List<String> signatures = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.sojourn")) {
            if (API.contains(found.getPackageName())
                    && Modifier.isPublic(found.reflect().getModifiers())) {
                signatures(found.reflect()).map(ReleasedNamesTest::shortened).forEach(signatures::add);
            }
        }
        assertReleased("api.txt", signatures);
    }

    private static Stream<String> signatures(Class<?> type) {
        String supertypes = Stream.concat(
                        Stream.ofNullable(type.getSuperclass()).filter(parent -> parent != Object.class),
                        Arrays.stream(type.getInterfaces()))
                .map(parent -> " is " + parent.getName())
                .collect(Collectors.joining());
        return Stream.concat(
                Stream.of(type.getName() + supertypes),
                Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                        .flatMap(Arrays::stream)
                        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                        .filter(member -> !member.getName().matches("equals|hashCode|toString|valueOf")
                                && !(type.isEnum()
                                        && member instanceof Method
                                        && member.getName().equals("values")))
                        .map(member -> type.getName() + ": " + signature(member)));
    }

    private static String signature(Member member) {
        String whole =
                member instanceof Field ? ((Field) member).toGenericString() : ((Executable) member).toGenericString();
        return whole.replace(member.getDeclaringClass().getName() + ".", "")
                .replaceAll("(public|final|abstract|default) ", "");
    }

    /** Keeps the package of the type that a line is about. */
    private static String shortened(String line) {
        return line.replaceAll("(?<=[ (,<])([a-z][a-z0-9]*\\.)+", "");
    }

    @Test
    void commandsKeepTheirFlags(@TempDir Path folder) throws IOException {
        List<String> flags = new ArrayList<>();
        for (Command command : Command.values()) {
            String help = new Shell(folder).succeed(command.words() + " --help").out();
            FLAG.matcher(help).results().forEach(flag -> flags.add(command.words() + " " + flag.group(1)));
        }
        assertReleased("flags.txt", flags);
    }

    @Test
    void resultsKeepTheirFilesAndColumns(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        List<String> columns = new ArrayList<>();
        for (int run = 0; run < RUNS.size(); run++) {
            String command = RUNS.get(run).split(" \\./", 2)[0];
            String files = command.equals("tree") ? "csv" : "csv,pairs";
            String[] words = (RUNS.get(run) + " --write " + files + " --out").split(" ", -1);
            String samples = Prerequisites.repository("src/samples") + "/";
            List<String> line = Arrays.stream(words)
                    .map(word -> word.startsWith("./") ? samples + word : word)
                    .collect(Collectors.toList());
            line.add(folder.resolve("run" + run).toString());
            assertThat(shell.run(line.toArray(new String[0]))).as(shell::err).isZero();
            try (Stream<Path> written = Files.list(folder.resolve("run" + run))) {
                for (Path file : written.collect(Collectors.toList())) {
                    String name = "run" + run + "/" + file.getFileName();
                    Set<String> names = name.endsWith(".json")
                            ? shell.json(name).keySet()
                            : shell.rows(name).get(0).keySet();
                    names.forEach(column -> columns.add(command + " " + file.getFileName() + " " + column));
                }
            }
        }
        assertReleased("columns.txt", columns);
    }

    private static void assertReleased(String list, Collection<String> names) throws IOException {
        Set<String> current = new TreeSet<>(names);
        Path copy = Files.write(Prerequisites.repository("modules/cli/target/" + list), current);
        assertThat(current)
                .as("Released names must stay. To release new ones, copy %s to src/released", copy)
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(Prerequisites.repository("src/released/" + list)));
    }
}
