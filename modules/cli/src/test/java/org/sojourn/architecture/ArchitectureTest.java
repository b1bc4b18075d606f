package org.sojourn.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The shape of the project. It lives with the command line, the one module that sees all the others. */
class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sojourn");

    private static final String[] ENGINE = {
        "org.sojourn", "org.sojourn.model..", "org.sojourn.result..", "org.sojourn.internal.."
    };
    private static final String FORMATS = "org.sojourn.formats..";
    private static final String REPORT = "org.sojourn.report..";
    private static final String PLUGIN = "org.sojourn.plugin..";
    private static final String CLI = "org.sojourn.cli..";

    @Test
    void dependenciesPointTowardsTheEngine() {
        forbid(ENGINE, FORMATS, REPORT, PLUGIN, CLI);
        forbid(new String[] {FORMATS}, REPORT, PLUGIN, CLI);
        forbid(new String[] {REPORT}, PLUGIN, CLI);
        forbid(new String[] {PLUGIN}, CLI);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theEngineKnowsNoFilesAndNoWindows() {
        forbid(ENGINE, "java.nio.file..", "java.nio.channels..", "java.awt..", "javax.swing..");
        noClasses()
                .that()
                .resideInAnyPackage(ENGINE)
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(File.*|RandomAccessFile)")
                .check(PRODUCT);
    }

    @Test
    void onlyThePluginAndTheCommandLineKnowGephi() {
        noClasses()
                .that()
                .resideOutsideOfPackages(PLUGIN, CLI)
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.gephi..", "org.openide..", "org.netbeans.."))
                .check(PRODUCT);
    }

    @Test
    void nothingConnectsOrLooksUpAName() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(.*Socket.*|.*Connection|Inet.*|NetworkInterface|http\\..*)"
                        + "|java\\.nio\\.channels\\..*(Socket|Datagram).*|javax\\.(net|naming)\\..*|java\\.rmi\\..*")
                .check(PRODUCT);
        // Comparing two URLs resolves their hosts.
        String connecting = "java\\.net\\.URL\\.(openConnection|openStream|getContent|equals|hashCode|sameFile)\\(.*";
        noClasses()
                .should()
                .accessTargetWhere(describe(
                        connecting,
                        (JavaAccess<?> call) -> call.getTarget().getFullName().matches(connecting)))
                .check(PRODUCT);
    }

    @Test
    void onlyTheDocumentedPackagesArePublic() {
        classes()
                .that()
                .arePublic()
                .and()
                .resideOutsideOfPackage("..internal..")
                .should()
                .resideInAnyPackage(
                        "org.sojourn",
                        "org.sojourn.model",
                        "org.sojourn.result",
                        "org.sojourn.formats",
                        "org.sojourn.cli")
                .check(PRODUCT);
    }

    private static void forbid(String[] from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat(resideInAnyPackage(to))
                .check(PRODUCT);
    }
}
