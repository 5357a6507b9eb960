package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs {@code javac} and {@code jar} in this JVM. */
final class JdkTools {
    private JdkTools() {}

    static void compile(Path classes, List<Path> sources) {
        List<String> args = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        args.addAll(List.of("-cp", System.getProperty("java.class.path")));
        sources.forEach(source -> args.add(source.toString()));
        run("javac", args.toArray(String[]::new));
    }

    static void jar(Path jar, Path... folders) {
        List<String> args = new ArrayList<>(List.of("cf", jar.toString()));
        for (Path folder : folders) {
            args.addAll(List.of("-C", folder.toString(), "."));
        }
        run("jar", args.toArray(String[]::new));
    }

    private static void run(String tool, String... args) {
        StringWriter output = new StringWriter();
        int exit =
                ToolProvider.findFirst(tool).orElseThrow().run(new PrintWriter(output), new PrintWriter(output), args);
        assertThat(exit).as(output.toString()).isZero();
    }
}
