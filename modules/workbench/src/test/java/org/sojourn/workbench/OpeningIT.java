package org.sojourn.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.GraphModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openide.modules.ModuleInfo;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.testing.Prerequisites;
import org.sojourn.workbench.harness.InWorkbench;
import org.sojourn.workbench.harness.Swing;
import org.sojourn.workbench.harness.Workbench;

@ExtendWith(InWorkbench.class)
class OpeningIT {
    @Test
    void startsBrandedWithThePluginAndWithoutUpdateChecks() {
        assertThat(Swing.get(Workbench.mainWindow()::getTitle)).startsWith("Sojourn Workbench");
        Swing.find(Workbench.mainWindow(), TopComponent.class, window -> "Sojourn".equals(window.getName()));
        assertThat(Workbench.menuItems("File")).contains("Open...");
        assertThat(Lookup.getDefault().lookupAll(ModuleInfo.class))
                .filteredOn(ModuleInfo::isEnabled)
                .extracting(ModuleInfo::getCodeNameBase)
                .contains("org.sojourn", "org.gephi.visualization", "org.gephi.desktop.datalab")
                .noneMatch(name -> name.contains("autoupdate") || name.contains("network"));
    }

    @Test
    void keepsParallelEdgesAndZeroWeights(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("parallel.net"), "*Vertices 2\n1 \"a\"\n2 \"b\"\n*Arcs\n1 2 3\n1 2 4\n2 1 0\n");

        GraphModel model = Workbench.open(file, 3);

        assertThat(model.getGraph().getEdges().toArray())
                .extracting((Edge edge) -> edge.getWeight())
                .containsExactlyInAnyOrder(3.0, 4.0, 0.0);
    }

    /** The compiler sees classes of modules that the plugin does not declare, and Gephi refuses those only on use. */
    @Test
    void thePluginCanLoadEveryClassThatItNames() throws IOException {
        Pattern className =
                Pattern.compile("(org/(gephi|openide|netbeans|apache|w3c)|com/google)(/[a-z0-9]+)*/[A-Z][\\w$]*");
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Prerequisites.repository("modules/plugin/target/classes"))) {
            for (Path file :
                    files.filter(any -> any.toString().endsWith(".class")).collect(Collectors.toList())) {
                className
                        .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                        .results()
                        .forEach(found -> named.add(found.group().replace('/', '.')));
            }
        }

        assertThat(named)
                .hasSizeGreaterThan(50)
                .allSatisfy(name -> assertThatCode(() -> Class.forName(name, false, Tasks.class.getClassLoader()))
                        .doesNotThrowAnyException());
    }
}
