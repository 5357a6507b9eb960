package org.invloc.internal.gis.shapefile;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.formats.spi.FormatInput;
import org.jspecify.annotations.Nullable;

/** The files of one shapefile, which share a name, and lie side by side in a folder or in a zip archive. */
final class ShapefileParts {
    private static final String SHAPES = ".shp";
    private static final int LONGEST_TEXT = 1 << 16;

    private final FormatInput input;
    private final List<InputStream> opened = new ArrayList<>();

    /** The name within the archive, without an extension, or null in a folder. */
    private final @Nullable String stem;

    ShapefileParts(FormatInput input) throws IOException {
        this.input = input;
        List<String> stems = layersIn(input);
        List<String> names = stems.stream()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .toList();
        stem = stems.isEmpty()
                ? null
                : stems.get(input.chooseSheet(Set.copyOf(names).size() == names.size() ? names : stems));
    }

    /** Returns the shapefiles in an archive, without their extensions: those of points first, then polygons. */
    static List<String> layersIn(FormatInput input) throws IOException {
        Map<String, Integer> preferences = new LinkedHashMap<>();
        for (String name : input.entries()) {
            // macOS adds a hidden twin of each file.
            boolean isTwin = name.startsWith("._") || name.contains("/._");
            if (name.toLowerCase(Locale.ROOT).endsWith(SHAPES) && !isTwin) {
                try (InputStream shapes = input.entry(name).orElseThrow()) {
                    preferences.put(
                            name.substring(0, name.length() - SHAPES.length()),
                            ShapeGeometry.preference(ShapeRecords.typeOf(shapes)));
                }
            }
        }
        return preferences.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Opens a part that cannot be done without. */
    InputStream require(String extension, String content) throws IOException {
        return optional(extension)
                .orElseThrow(() -> input.error("the shapefile lacks its ." + extension + " file, which holds " + content
                        + ". Keep all its files under one name, in one folder or in one zip archive."));
    }

    Optional<InputStream> optional(String extension) throws IOException {
        Optional<InputStream> part = (stem != null ? input.entry(stem + "." + extension) : input.companion(extension))
                .map(BufferedInputStream::new);
        part.ifPresent(opened::add);
        return part;
    }

    /** Returns a small part, which is empty if it is absent. */
    String text(String extension) throws IOException {
        Optional<InputStream> part = optional(extension);
        return part.isEmpty()
                ? ""
                : new String(part.get().readNBytes(LONGEST_TEXT), StandardCharsets.UTF_8)
                        .replace("\uFEFF", "")
                        .strip();
    }

    /** Reads the parts to their ends, since only there is an archive's checksum tested. */
    void finish() throws IOException {
        for (InputStream part : opened) {
            part.transferTo(OutputStream.nullOutputStream());
        }
    }
}
