package org.invloc.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * What every page carries inline.
 *
 * @param style the style sheet
 * @param library Apache ECharts
 * @param script our own scripts
 * @param licences the notices that must travel with the library
 */
public record Assets(String style, String library, String script, String licences) {
    static Assets load() throws IOException {
        return new Assets(
                read("page.css", "figures.css", "table.css"),
                read("echarts/echarts.min.js"),
                read(
                        "text.js",
                        "typography.js",
                        "marks.js",
                        "projection.js",
                        "graticule.js",
                        "layers.js",
                        "clients.js",
                        "nameplates.js",
                        "sites.js",
                        "costs.js",
                        "viewport.js",
                        "map.js",
                        "rounds.js",
                        "table.js",
                        "main.js"),
                read("echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3"));
    }

    /** Returns a Content-Security-Policy under which only these assets run and nothing is fetched. */
    public String policy() {
        return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src " + hash(style)
                + "; script-src " + hash(library) + " " + hash(script);
    }

    private static String read(String... names) throws IOException {
        StringJoiner joined = new StringJoiner("\n");
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
                joined.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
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
