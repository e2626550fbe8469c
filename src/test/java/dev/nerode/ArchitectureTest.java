package dev.nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
            .importPackages("dev.nerode");

    @Test
    void importsRunOneWay() {
        List<String> layers = List.of("cli", "server", "grading", "format", "theory");
        for (int layer = 1; layer < layers.size(); layer++) {
            String[] above = layers.subList(0, layer).stream()
                    .map(name -> "dev.nerode." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("dev.nerode." + layers.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(SOURCE);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.nerode.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage("dev.nerode.theory..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "dev.nerode.theory..", "java.lang..", "java.util..", "java.text..", "org.jspecify..")
                .check(SOURCE);
    }

    @Test
    void gradingKnowsNoServerOrDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.nerode.grading..", "dev.nerode.format..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..")
                .check(SOURCE);
    }
}
