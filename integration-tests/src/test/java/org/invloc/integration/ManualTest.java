package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each page from top to bottom, in a folder that looks like the project's root. */
@DisabledOnOs(OS.WINDOWS)
class ManualTest {
    private static final String FRAGMENT = """
            import com.google.inject.*; import java.io.*; import java.nio.file.*; import java.time.*; import java.util.*;
            import org.invloc.api.*; import org.invloc.api.spi.*; import org.invloc.core.*;
            import org.invloc.formats.*; import org.invloc.formats.source.*; import org.invloc.report.*;
            import org.invloc.study.*;
            class Fragment {
                Clients clients; InverseSolver solver; Result result; Point target;
                void run() throws Exception {
            %s
                }
            }
            """;

    private static final Map<String, String> LINKS =
            Map.of("invloc", "cli/target/invloc/bin/invloc", "examples", "examples", "cli", "cli");

    @TempDir
    Path folder;

    static List<ManualPage> pages() throws IOException {
        return ManualPage.all();
    }

    @BeforeEach
    void link() throws IOException {
        for (Map.Entry<String, String> link : LINKS.entrySet()) {
            Files.createSymbolicLink(
                    folder.resolve(link.getKey()), Path.of(link.getValue()).toAbsolutePath());
        }
    }

    /** JUnit warns of each link that it has to delete. */
    @AfterEach
    void unlink() throws IOException {
        for (String name : LINKS.keySet()) {
            Files.delete(folder.resolve(name));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsPrintWhatIsShownAndCodeCompiles(ManualPage page) throws Exception {
        List<Path> sources = new ArrayList<>();
        for (ManualPage.Block block : page.blocks()) {
            if (block.language().equals("console")) {
                replay(block.text());
            } else if (block.language().equals("java")) {
                sources.add(save(block, sources.size()));
            } else if (!block.fileName().isEmpty()) {
                write(block.fileName(), block.text());
            }
        }
        if (!sources.isEmpty()) {
            JdkTools.compile(folder.resolve("compiled"), sources);
        }
    }

    private Path save(ManualPage.Block java, int number) throws IOException {
        return java.fileName().isEmpty()
                ? write(
                        "Fragment" + number + ".java",
                        "package fragment" + number + ";" + FRAGMENT.formatted(java.text()))
                : write(java.fileName(), java.text());
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    /** The lines under a command are its output, with or without standard error; a line "…" stands for any lines. */
    private void replay(String transcript) throws Exception {
        for (String exchange : transcript.substring("$ ".length()).split("(?m)^\\$ ")) {
            String[] parts = exchange.split("(?<!\\\\)\\n", 2);
            Run run = Shell.run(folder, parts[0]);
            String shown = parts[1].stripTrailing()
                    .lines()
                    .map(line -> line.equals("…") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                    .collect(Collectors.joining());
            assertThat(List.of(run.out(), run.out() + run.err()))
                    .as("%s should print%n%s", parts[0], parts[1])
                    .anyMatch(output -> output.matches(shown));
            if (!parts[1].contains("invloc: ")) {
                assertThat(run.exit()).as("%s: %s", parts[0], run.err()).isIn(0, 3, 4);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(ManualPage page) throws IOException {
        Matcher link =
                Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)").matcher(Files.readString(page.file()));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(ManualTest::anchor))
                        .contains(link.group(2));
            }
        }
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .strip()
                .replace(' ', '-');
    }
}
