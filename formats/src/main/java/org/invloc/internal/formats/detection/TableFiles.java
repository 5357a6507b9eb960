package org.invloc.internal.formats.detection;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.LimitedGzipStream;
import org.invloc.internal.formats.io.MarkdownFenceFilter;
import org.invloc.internal.formats.io.PeekedInput;
import org.invloc.internal.formats.json.JsonReader;
import org.invloc.internal.formats.text.TextFormat;
import org.invloc.internal.formats.tsplib.TsplibReader;
import org.invloc.internal.formats.xlsx.WorkbookReader;

/** Tells a file's format from its first bytes, and hands it to that format's reader, which is loaded only then. */
public final class TableFiles {
    private static final List<String> TSPLIB_SECTIONS = List.of(
            "NODE_COORD_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DISPLAY_DATA_SECTION",
            "EDGE_DATA_SECTION",
            "DEMAND_SECTION",
            "TOUR_SECTION");
    private static final int TSPLIB_PREAMBLE = 1 << 13;

    private TableFiles() {}

    public static ClientTable read(Path file, ReadOptions options) {
        FileMessages messages = new FileMessages(file.toString());
        if (Files.isDirectory(file)) {
            throw messages.error("it is a folder. Name a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            PeekedInput input = new PeekedInput(in);
            boolean seekable = Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault());
            return seekable && isZip(input)
                    ? WorkbookReader.read(file, options, messages)
                    : unpack(input, options, messages);
        } catch (IOException e) {
            throw messages.unreadable(e);
        }
    }

    public static ClientTable read(InputStream in, String name, ReadOptions options) {
        FileMessages messages = new FileMessages(name);
        try {
            return unpack(new PeekedInput(in), options, messages);
        } catch (IOException e) {
            throw messages.unreadable(e);
        }
    }

    private static ClientTable unpack(PeekedInput input, ReadOptions options, FileMessages messages)
            throws IOException {
        if (!input.startsWith(0x1F, 0x8B)) {
            return readUnpacked(input, options, messages);
        }
        try (InputStream unpacked = LimitedGzipStream.open(input.stream(), messages)) {
            ClientTable table = readUnpacked(new PeekedInput(unpacked), options, messages);
            // The checksum comes last, and a format may end before the bytes do.
            unpacked.transferTo(OutputStream.nullOutputStream());
            return table;
        }
    }

    private static ClientTable readUnpacked(PeekedInput bytes, ReadOptions given, FileMessages messages)
            throws IOException {
        ReadOptions options = given.weightsOnly() && isOwnOutput(bytes.start()) ? given.withoutDialect() : given;
        if (isZip(bytes)) {
            return WorkbookReader.read(bytes.stream(), options, messages);
        }
        if (bytes.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw messages.error(
                    "it is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.");
        }
        if (options.sheet() != null && !options.weightsOnly()) {
            messages.warn("unused-option", "", "this is no .xlsx workbook, so --sheet does not apply to it.");
        }
        PeekedInput text = MarkdownFenceFilter.of(bytes.asText(options.dialect().encoding(), messages));
        String start = text.start().stripLeading();
        if (text.isBinary() || isMarkup(start)) {
            throw messages.error("it is " + (isMarkup(start) ? "XML or a web page" : "not text")
                    + ". Give a table as CSV or .xlsx, or GeoJSON, or a TSPLIB file.");
        }
        if (isJson(start)) {
            return JsonReader.read(text.stream(), options, messages);
        }
        return isTsplib(start)
                ? TsplibReader.read(text.stream(), options, messages)
                : TextFormat.read(text, options, messages);
    }

    /** What the user said about how the clients are written does not hold for the results that were made from them. */
    private static boolean isOwnOutput(String start) {
        return start.startsWith("{")
                || start.startsWith("id,x,y,weight,new_weight,")
                || start.startsWith("id,lon,lat,weight,new_weight,");
    }

    private static boolean isZip(PeekedInput input) {
        return input.startsWith('P', 'K', 3, 4);
    }

    private static boolean isMarkup(String start) {
        return start.startsWith("<?xml")
                || start.regionMatches(true, 0, "<!doctype", 0, 9)
                || start.startsWith("<html");
    }

    /** A table too may start with a bracket, as in "[id],[x],[y]", so what follows it counts. */
    private static boolean isJson(String start) {
        String text = start.startsWith("//")
                ? start.substring(start.indexOf('\n') + 1).stripLeading()
                : start;
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return false;
        }
        String inside = text.substring(1).stripLeading();
        return inside.isEmpty() || (text.startsWith("{") ? "\"'}/" : "{[]-0123456789").indexOf(inside.charAt(0)) >= 0;
    }

    private static boolean isTsplib(String start) {
        String preamble =
                start.substring(0, Math.min(start.length(), TSPLIB_PREAMBLE)).toUpperCase(Locale.ROOT);
        for (String section : TSPLIB_SECTIONS) {
            if (preamble.contains(section)) {
                return true;
            }
        }
        return preamble.contains("EDGE_WEIGHT_TYPE") && preamble.contains("DIMENSION");
    }
}
