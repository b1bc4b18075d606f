package org.sojourn.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.gephi.graph.api.AttributeUtils;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.impl.GraphStore;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.processor.spi.Processor;
import org.gephi.visualization.api.VisualizationController;
import org.junit.jupiter.api.Test;

/** One NBM serves Gephi 0.10 and 0.11, so it uses nothing that differs between them. */
class NextGephiTest {
    private static final String CHANGED_CLASSES = "org\\.gephi\\.(io\\.processor|tools|desktop|.*\\.impl)\\..*"
            + "|org\\.gephi\\.visualization\\."
            + "(?!apiimpl\\.GraphContextMenuItem$|spi\\.|api\\.VisualizationController$).*"
            + "|org\\.joda\\..*|org\\.apache\\.pdfbox\\..*";
    private static final String CHANGED_CALLS = "org\\.gephi\\..*\\.(ImportController\\.process"
            + "|VisualizationController\\.\\w+|GraphModel\\.(setConfiguration|getSpatialIndex)"
            + "|Configuration\\.set\\w+|\\w+\\.[gs]etTimeZone)\\(.*";

    /** Returns the changed classes and methods that a class uses. Method references count, and nulls as arguments. */
    private static Stream<String> changedUses(JavaClass user) {
        Stream<String> classes = user.getDirectDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getName())
                .filter(name -> name.matches(CHANGED_CLASSES));
        Stream<String> calls = user.getAccessesFromSelf().stream()
                .map(access -> access.getTarget().getFullName())
                .filter(name -> name.matches(CHANGED_CALLS) || name.contains("org.joda."));
        return Stream.concat(classes, calls).map(name -> user.getSimpleName() + " uses " + name);
    }

    /** The command line is exempt, since it carries its own Toolkit. */
    @Test
    void thePluginAvoidsWhatChanged() {
        List<JavaClass> shipped = ArchitectureTest.PRODUCT.stream()
                .filter(type -> !type.getName().startsWith("org.sojourn.cli."))
                .collect(Collectors.toList());

        assertThat(shipped).anyMatch(type -> type.getSimpleName().equals("SojournStatistics"));
        assertThat(shipped.stream().flatMap(NextGephiTest::changedUses)).isEmpty();
    }

    @Test
    void everyKindOfChangeIsNoticed() {
        JavaClass offender = new ClassFileImporter().importClass(Offender.class);

        assertThat(changedUses(offender).collect(Collectors.joining("\n")))
                .contains(
                        "ImportController.process",
                        "spi.Processor",
                        "VisualizationController.resetSelection",
                        "GraphModel.setConfiguration",
                        "GraphModel.getSpatialIndex",
                        "Configuration.setEdgeIdType",
                        "GraphModel.getTimeZone",
                        "AttributeUtils.parseDateTime",
                        "PDDocument",
                        "impl.GraphStore");
    }

    /** Compiled to be read, and never run. The Toolkit has no classes of tools to offend with. */
    interface Offender extends Processor {
        PDDocument document();

        GraphStore store();

        default Runnable offend(ImportController imports, VisualizationController window, GraphModel model) {
            imports.process(null);
            model.setConfiguration(null);
            model.getSpatialIndex();
            model.getConfiguration().setEdgeIdType(Long.class);
            model.getTimeZone();
            AttributeUtils.parseDateTime("", null);
            return window::resetSelection;
        }
    }
}
