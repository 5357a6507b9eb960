package org.invloc.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the diagram in the manual's page on architecture. A rule that sees no class fails. */
class ModuleRulesTest {
    private static final JavaClasses CLASSES = ProductClasses.ALL;

    /** A module's classes are in its public package and in its internal one. */
    private static DescribedPredicate<JavaClass> in(String modules) {
        return JavaClass.Predicates.resideInAnyPackage(Stream.of(modules.split(" "))
                .flatMap(module -> Stream.of("org.invloc." + module + "..", "org.invloc.internal." + module + ".."))
                .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "core, api",
        "numerics, api",
        "distances, api numerics",
        "minisum, api numerics",
        "minimax, api numerics",
        "covering, api numerics",
        "line, api numerics",
        "circle, api numerics",
        "sites, api numerics",
        "move, api numerics",
        "search, api numerics",
        "dual, api numerics",
        "milp, api numerics",
        "ojalgo, api milp",
        "ortools, api milp",
        "document, api",
        "formats, api document",
        "roads, api",
        "gis, api formats",
        "report, api document",
        "tck, api core",
        "study, api core formats document",
        "server, api core study document formats report",
        "cli, api core study document formats report server"
    })
    void moduleUsesOnlyThoseBeneathIt(String module, String beneath) {
        var outsideTheProject = JavaClass.Predicates.resideOutsideOfPackage("org.invloc..");
        classes()
                .that(in(module))
                .should()
                .onlyDependOnClassesThat(in(module + " " + beneath).or(outsideTheProject))
                .check(CLASSES);
    }

    @Test
    void apiNeedsNoLibrary() {
        classes()
                .that(in("api"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.invloc.api..", "org.invloc.internal.api..", "java..", "org.jspecify..")
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.inject.., core",
        "org.ojalgo.., ojalgo",
        "com.google.ortools.., ortools",
        "com.graphhopper.., roads",
        "org.sqlite.., gis",
        "org.eclipse.jetty.., server",
        "picocli.., cli"
    })
    void libraryStaysInItsModule(String library, String module) {
        noClasses()
                .that(DescribedPredicate.not(in(module)))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void studyKnowsNoPathOrSocket() {
        noClasses()
                .that(in("study"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..")
                .check(CLASSES);
    }

    @Test
    void librariesPrintNothing() {
        noClasses()
                .that(DescribedPredicate.not(in("cli examples")))
                .should(ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }
}
