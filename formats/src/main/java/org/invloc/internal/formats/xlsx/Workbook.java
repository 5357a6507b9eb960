package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/**
 * What the sheets of an Office Open XML workbook (ECMA-376) share: their names, strings and number formats.
 *
 * <p>Workbooks are read with the JDK's zip and XML classes, not with a spreadsheet library, so that every part passes
 * through {@link XmlPart} and is held to the {@link FileLimits} while it is unpacked.
 */
final class Workbook {
    /** A worksheet, and the name of the part that holds it. */
    record Sheet(String name, String part, boolean hidden) {}

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_CODES = Pattern.compile("[^0#?]*[dmyhs][^0#?]*", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_FORMAT = 255;

    private final ZipFile zip;
    private final long zipBytes;
    private final FileMessages messages;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Cells.Kind> kindOfStyle = new ArrayList<>();

    Workbook(ZipFile zip, long zipBytes, FileMessages messages) throws IOException {
        this.zip = zip;
        this.zipBytes = zipBytes;
        this.messages = messages;
        String main =
                zip.getEntry("_rels/.rels") == null ? "" : relations("", "").getOrDefault("officeDocument", "");
        if (!main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
            throw messages.error("it is a zip archive, but no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
        }
        int slash = main.lastIndexOf('/') + 1;
        Map<String, String> parts = relations(main.substring(0, slash), main.substring(slash));
        readSheets(main, parts);
        String stringsPart = parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
        if (zip.getEntry(stringsPart) != null) {
            readStrings(stringsPart);
        }
        String stylesPart = parts.getOrDefault("styles", "xl/styles.xml");
        if (zip.getEntry(stylesPart) != null) {
            readStyles(stylesPart);
        }
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** Returns a shared string, or null if there is none of that number. */
    @Nullable
    String string(String number) {
        long index = WholeNumbers.parse(number.strip());
        return index >= 0 && index < strings.size() ? strings.get((int) index) : null;
    }

    /** Returns how a number in the given style is shown. */
    Cells.Kind kindOf(String style) {
        long index = WholeNumbers.parse(style);
        return index >= 0 && index < kindOfStyle.size() ? kindOfStyle.get((int) index) : Cells.Kind.NUMBER;
    }

    XmlPart open(String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw messages.error("the workbook lacks its part " + FileMessages.quote(part)
                    + ". Open it in a spreadsheet, and save it again.");
        }
        return new XmlPart(zip, entry, zipBytes, messages);
    }

    /** Returns the parts that a part refers to, under both the id and the last word of the type of each reference. */
    private Map<String, String> relations(String folder, String file) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (XmlPart xml = open(folder + "_rels/" + file + ".rels")) {
            while (xml.nextInside(0)) {
                String target = xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : folder + target;
                String type = xml.attribute("Type");
                parts.put("#" + xml.attribute("Id"), part);
                parts.put(type.substring(type.lastIndexOf('/') + 1), part);
            }
        }
        return parts;
    }

    private void readSheets(String main, Map<String, String> parts) throws IOException {
        try (XmlPart xml = open(main)) {
            while (xml.nextRecord()) {
                if (xml.name().equals("sheet")) {
                    String part = parts.get("#" + xml.attribute("id"));
                    if (part == null || sheets.size() == FileLimits.SHEETS) {
                        throw xml.damaged(
                                "a sheet has no content, or there are more than the limit of " + FileLimits.SHEETS);
                    }
                    sheets.add(new Sheet(
                            xml.attribute("name"), part, xml.attribute("state").endsWith("idden")));
                }
            }
        }
    }

    private void readStrings(String part) throws IOException {
        try (XmlPart xml = open(part)) {
            while (xml.nextRecord()) {
                if (xml.name().equals("si")) {
                    strings.add(xml.richText());
                }
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<String, Cells.Kind> kindOfFormat = new HashMap<>();
        try (XmlPart xml = open(part)) {
            String list = "";
            while (xml.nextRecord()) {
                list = xml.depth() == 2 ? xml.name() : list;
                String format = xml.attribute("numFmtId");
                if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                    kindOfFormat.put(format, kindOfCode(xml.attribute("formatCode")));
                } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                    kindOfStyle.add(kindOfFormat.getOrDefault(format, kindOfBuiltIn(WholeNumbers.parse(format))));
                }
            }
        }
    }

    private static Cells.Kind kindOfCode(String code) {
        String codes = LITERALS.matcher(code.substring(0, Math.min(code.length(), LONGEST_FORMAT)))
                .replaceAll("");
        if (codes.contains("%")) {
            return Cells.Kind.PERCENTAGE;
        }
        return DATE_CODES.matcher(codes).matches() ? Cells.Kind.DATE : Cells.Kind.NUMBER;
    }

    /** The numbers are those of ECMA-376, part 1, section 18.8.30. */
    private static Cells.Kind kindOfBuiltIn(long format) {
        if (format == 9 || format == 10) {
            return Cells.Kind.PERCENTAGE;
        }
        return (format >= 14 && format <= 22) || (format >= 45 && format <= 47) ? Cells.Kind.DATE : Cells.Kind.NUMBER;
    }
}
