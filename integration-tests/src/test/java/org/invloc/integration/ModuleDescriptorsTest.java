package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Provides;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The module path reads a jar's providers from its descriptor, the class path from its service files. */
class ModuleDescriptorsTest {
    private static final String SERVICES = "META-INF/services/";

    static Stream<ModuleReference> namedModules() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> entry.getFileName().toString().matches("invloc-.*\\.jar|classes"))
                .flatMap(entry -> ModuleFinder.of(entry).findAll().stream())
                .filter(module -> !module.descriptor().isAutomatic());
    }

    @ParameterizedTest
    @MethodSource("namedModules")
    void descriptorListsTheProvidersOfTheServiceFiles(ModuleReference module) throws IOException {
        Map<String, List<String>> declared = module.descriptor().provides().stream()
                .collect(Collectors.toMap(Provides::service, Provides::providers));
        assertThat(declared).as(module.descriptor().name()).isEqualTo(serviceFiles(module));
    }

    private static Map<String, List<String>> serviceFiles(ModuleReference module) throws IOException {
        Map<String, List<String>> providers = new HashMap<>();
        try (ModuleReader reader = module.open()) {
            for (String name :
                    reader.list().filter(file -> file.matches(SERVICES + ".+")).toList()) {
                try (InputStream in = reader.open(name).orElseThrow()) {
                    List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> !line.isBlank() && !line.startsWith("#"))
                            .toList();
                    providers.put(name.substring(SERVICES.length()), lines);
                }
            }
        }
        return providers;
    }
}
