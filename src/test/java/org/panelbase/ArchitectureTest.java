package org.panelbase;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> DOMAIN =
            List.of("text", "spec", "sheet", "edid", "pinout", "panel", "audit", "compat", "datasheet");
    private static final List<String> APPLICATION = List.of("database", "catalog", "account", "backup", "api", "web");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageDependsOnlyOnThoseListedBeforeIt() {
        List<String> order =
                Stream.concat(DOMAIN.stream(), APPLICATION.stream()).toList();
        classes()
                .that()
                .resideOutsideOfPackage("org.panelbase")
                .should()
                .resideInAnyPackage(patterns(order))
                .check(PRODUCT);
        for (int above = 1; above < order.size(); above++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(patterns(order.subList(0, above)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(patterns(List.of(order.get(above))))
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
