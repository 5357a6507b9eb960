package org.invloc.internal.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * What a page carries inline.
 *
 * @param style the style sheet
 * @param library Apache ECharts
 * @param script our own scripts
 * @param land a script that gives the library the outlines of the land, or empty
 * @param licences the notices that must travel with the library and the land
 */
public record PageAssets(String style, String library, String script, String land, String licences) {
    private static final String FOLDER = "/org/invloc/internal/report/";

    public static PageAssets load(boolean withLand) {
        String licences = read("echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3");
        return new PageAssets(
                documentStyle() + read("styles/page.css"),
                read("echarts/echarts.min.js"),
                linked("main.js"),
                withLand ? read("land/world.js") : "",
                withLand ? licences + "\n" + read("land/NOTICE") : licences);
    }

    /** Returns the styles of documents and maps, which touch nothing else on a page. */
    public static String documentStyle() {
        return read(
                "styles/document.css", "styles/figures.css", "styles/map.css", "styles/table.css", "styles/print.css");
    }

    /** Returns the library, the land and our scripts as one, for a page that hosts fragments. */
    public static String hostScript() {
        PageAssets assets = load(true);
        String notices = assets.licences.lines().map(line -> "// " + line).collect(Collectors.joining("\n"));
        return String.join(
                "\n;",
                notices,
                assets.library,
                assets.land,
                "(() => {\n'use strict';\n" + linked("host.js") + "})();\n");
    }

    private static String linked(String entry) {
        return ScriptLinker.link(entry, name -> read("scripts/" + name));
    }

    /** Returns a Content-Security-Policy under which only these assets run and nothing is fetched. */
    public String policy() {
        return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src " + hash(style)
                + "; script-src " + hash(library) + (land.isEmpty() ? " " : " " + hash(land) + " ") + hash(script);
    }

    private static String read(String... names) {
        StringJoiner joined = new StringJoiner("\n");
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(PageAssets.class.getResourceAsStream(FOLDER + name), name)) {
                joined.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // A browser hashes the text after it has made all line ends alike.
        return joined.toString().replace("\r\n", "\n");
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }
}
