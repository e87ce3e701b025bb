package org.paretosampling.product;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout that docs/architecture.md describes. */
class ModulesTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.paretosampling");

    /** The public types that lie below {@code internal}. The rest of a public package lies above it. */
    private static final Set<String> VOCABULARY = Set.of(
            "core.Batch",
            "core.Goal",
            "core.Limit",
            "core.Optimizer",
            "core.Point",
            "core.Region",
            "core.Sampling",
            "core.Scheme",
            "core.SearchSpace",
            "core.Variable",
            "jmetal.BestValue",
            "jmetal.ExecutorEvaluator",
            "jmetal.StageContext",
            "jmetal.StageFactory");

    private static String[] packages(String names) {
        return Stream.of(names.split(" "))
                .map(name -> "org." + (name.matches("uma|moeaframework") ? "" : "paretosampling.") + name + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "core, problems moea jmetal cli moeaframework uma",
        "problems, moea jmetal cli moeaframework uma",
        "moea, jmetal cli uma",
        "jmetal, moea cli moeaframework"
    })
    void dependenciesPointOneWay(String module, String forbidden) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        String name = type.getName().replaceAll("org\\.paretosampling\\.|\\$.*", "");
                        return type.getPackageName().startsWith("org.paretosampling")
                                ? SliceIdentifier.of(
                                        type.getPackageName() + (VOCABULARY.contains(name) ? ", vocabulary" : ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void searchersDoNotKnowEachOther() {
        slices().matching("org.paretosampling.core.internal.(region|front|local|discrete|surrogate|zoom)")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void everyInternalClassIsInThePackageOfAJob() {
        noClasses().should().resideInAPackage("..internal").check(CLASSES);
    }

    @Test
    void noGplLibraryAndNoIgniteComesAlong() {
        assertThat(Jvm.CLASS_PATH.stream()
                        .map(entry -> Path.of(entry).getFileName().toString()))
                .anyMatch(jar -> jar.startsWith("jmetal-core"))
                .noneMatch(jar -> jar.matches("(weka|smile|ignite|jmh|jfuzzylite|xchart).*"));
    }
}
