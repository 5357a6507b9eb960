package org.invloc.integration;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the inside of the modules easy to find one's way in. */
class PackageRulesTest {
    private static final int MOST_CLASSES = 16;
    private static final Pattern FLAG_IN_TEXT = Pattern.compile("\"[^\"]*(?<![\\w-])--[a-z]{2}");

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.invloc.(**)").should().beFreeOfCycles().check(ProductClasses.ALL);
    }

    @Test
    void noSimpleNameIsUsedTwice() {
        assertThat(namesBy(JavaClass::getSimpleName).values())
                .isNotEmpty()
                .filteredOn(namesakes -> namesakes.size() > 1)
                .isEmpty();
    }

    @Test
    void internalPackagesAreSmall() {
        assertThat(namesBy(JavaClass::getPackageName).entrySet())
                .filteredOn(entry -> entry.getKey().startsWith("org.invloc.internal."))
                .isNotEmpty()
                .filteredOn(entry -> entry.getValue().size() > MOST_CLASSES)
                .extracting(Map.Entry::getKey)
                .isEmpty();
    }

    @Test
    void corePackageHoldsOnlyItsPublicTypes() {
        assertThat(topLevelClasses().filter(type -> type.getPackageName().equals("org.invloc.core")))
                .isNotEmpty()
                .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    @Test
    void librariesNameNoFlag() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of(""))) {
            sources = files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file ->
                            file.getNameCount() > 3 && file.subpath(1, 3).equals(Path.of("src", "main")))
                    .filter(file -> !file.startsWith("cli") && !file.startsWith("benchmarks"))
                    .toList();
        }
        List<String> offences = new ArrayList<>();
        for (Path source : sources) {
            Files.readAllLines(source).stream()
                    .filter(FLAG_IN_TEXT.asPredicate())
                    .forEach(line -> offences.add(source.getFileName() + ": " + line.strip()));
        }
        assertThat(sources).isNotEmpty();
        assertThat(offences).isEmpty();
    }

    private static Map<String, List<String>> namesBy(Function<JavaClass, String> key) {
        return topLevelClasses().collect(groupingBy(key, mapping(JavaClass::getName, toList())));
    }

    private static Stream<JavaClass> topLevelClasses() {
        return ProductClasses.ALL.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }
}
