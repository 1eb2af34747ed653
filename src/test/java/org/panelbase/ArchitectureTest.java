package org.panelbase;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.testing.InTheBackground;

@InTheBackground
class ArchitectureTest {
    private static final List<String> DOMAIN =
            List.of("text", "spec", "sheet", "edid", "pinout", "panel", "audit", "compat", "datasheet");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void eachFloorDependsOnlyOnThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInAnyPackage("org.panelbase..")
                .ensureAllClassesAreContainedInArchitectureIgnoring(resideInAPackage("org.panelbase"))
                .layer("app")
                .definedBy("org.panelbase.app..")
                .layer("platform")
                .definedBy("org.panelbase.platform..")
                .layer("domain")
                .definedBy(patterns(DOMAIN))
                .whereLayer("platform")
                .mayOnlyAccessLayers("domain")
                .whereLayer("domain")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"app", "platform"})
    void theFeaturesHaveNoCycle(String floor) {
        slices().matching("org.panelbase." + floor + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void aDomainPackageDependsOnlyOnThoseListedBeforeIt() {
        for (int above = 1; above < DOMAIN.size(); above++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(DOMAIN.subList(0, above)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(List.of(DOMAIN.get(above))))
                    .check(PRODUCT);
        }
    }

    @Test
    void theDomainKnowsNoFramework() {
        noClasses()
                .that()
                .resideInAnyPackage(patterns(DOMAIN))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.vertx..",
                        "jakarta..",
                        "org.hibernate..",
                        "com.fasterxml.jackson..",
                        "org.eclipse.microprofile..",
                        "org.jboss..",
                        "java.sql..")
                .check(PRODUCT);
    }

    private static String[] patterns(List<String> packages) {
        return packages.stream().map(name -> "org.panelbase." + name + "..").toArray(String[]::new);
    }
}
