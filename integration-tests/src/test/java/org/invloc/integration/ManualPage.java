package org.invloc.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One page of the manual, as its fenced blocks. */
record ManualPage(Path file, List<Block> blocks) {
    private static final Pattern FENCE =
            Pattern.compile("^```(\\w*) ?(\\S*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);

    /** A block whose opening fence names a file after the language is that file's content. */
    record Block(String language, String fileName, String text) {}

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>(List.of(read(Path.of("README.md"))));
        try (Stream<Path> files = Files.list(Path.of("docs"))) {
            for (Path file : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    private static ManualPage read(Path file) throws IOException {
        return new ManualPage(
                file,
                FENCE.matcher(Files.readString(file))
                        .results()
                        .map(match -> new Block(match.group(1), match.group(2), match.group(3)))
                        .toList());
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
