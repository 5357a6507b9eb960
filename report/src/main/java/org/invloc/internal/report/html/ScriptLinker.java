package org.invloc.internal.report.html;

import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins JavaScript modules into one script, since a page in a single file cannot fetch them. Each keeps a scope of its
 * own, and follows those that it imports.
 *
 * <p>It knows only the forms that our scripts use, which spares the build a bundler and Node.js: named imports by a
 * relative path, and {@code export} before a constant or a function.
 */
final class ScriptLinker {
    private static final Pattern IMPORT = Pattern.compile("^import (\\{[^}]*}) from '([^']+)';", Pattern.MULTILINE);
    private static final Pattern EXPORT = Pattern.compile("^export ((?:const|function) (\\w+))", Pattern.MULTILINE);

    private final UnaryOperator<String> sources;
    private final Set<String> begun = new HashSet<>();
    private final Set<String> linked = new HashSet<>();
    private final StringBuilder script = new StringBuilder("const modules = {};\n");

    private ScriptLinker(UnaryOperator<String> sources) {
        this.sources = sources;
    }

    /**
     * Returns a script that runs the entry module.
     *
     * @param sources gives the text of the module at a path
     * @throws IllegalStateException if the imports form a cycle
     */
    static String link(String entry, UnaryOperator<String> sources) {
        ScriptLinker linker = new ScriptLinker(sources);
        linker.append(entry);
        return linker.script.toString();
    }

    private void append(String path) {
        if (linked.contains(path)) {
            return;
        }
        if (!begun.add(path)) {
            throw new IllegalStateException("The script " + path + " imports itself, directly or through others.");
        }
        String body = IMPORT.matcher(sources.apply(path)).replaceAll(statement -> {
            String imported = URI.create(path).resolve(statement.group(2)).toString();
            append(imported);
            return "const $1 = modules['" + imported + "'];";
        });
        String exports =
                EXPORT.matcher(body).results().map(export -> export.group(2)).collect(Collectors.joining(", "));
        script.append("modules['" + path + "'] = (() => {\n")
                .append(EXPORT.matcher(body).replaceAll("$1"))
                .append("return { " + exports + " };\n})();\n");
        linked.add(path);
    }
}
