package org.invloc.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a file's format from its first bytes, and hands it to that format's reader, which is loaded only then. */
public final class TableFile {
    private TableFile() {}

    public static Table read(Path file, Options options) {
        Source source = new Source(file.toString());
        if (Files.isDirectory(file)) {
            throw source.error("it is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return unpack(new Input(in), options, source);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    public static Table read(InputStream in, String name, Options options) {
        Source source = new Source(name);
        try {
            return unpack(new Input(in), options, source);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private static Table unpack(Input input, Options options, Source source) throws IOException {
        if (!input.startsWith(0x1F, 0x8B)) {
            return read(input, options, source);
        }
        try (InputStream unpacked = Gunzip.open(input.stream(), source)) {
            Table table = read(new Input(unpacked), options, source);
            // The checksum comes last, and a format may end before the bytes do.
            unpacked.transferTo(OutputStream.nullOutputStream());
            return table;
        }
    }

    private static Table read(Input bytes, Options options, Source source) throws IOException {
        if (bytes.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw source.error(
                    "it is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.");
        }
        if (options.sheet() != null && !options.weightsOnly()) {
            throw source.error("--sheet was given, but this is no .xlsx workbook. Leave the option out.");
        }
        Input text = bytes.asText(options.dialect().encoding(), source);
        String start = text.start().stripLeading();
        if (text.isBinary()
                || start.startsWith("<?xml")
                || start.regionMatches(true, 0, "<!doctype", 0, 9)
                || start.startsWith("<html")) {
            throw source.error("it is " + (start.startsWith("<") ? "XML or a web page" : "not text")
                    + ". Give a table as CSV or .xlsx, or GeoJSON, or a TSPLIB file.");
        }
        return TableReader.read(text, options, source);
    }
}
