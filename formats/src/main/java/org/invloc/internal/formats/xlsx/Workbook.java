package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.ZipArchive;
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

    private final ZipArchive zip;
    private final FileMessages messages;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Cells.Kind> kindOfStyle = new ArrayList<>();

    private boolean isUncalculated;

    Workbook(ZipArchive zip, FileMessages messages) throws IOException {
        this.zip = zip;
        this.messages = messages;
        String main = zip.has("_rels/.rels") ? relations("", "").getOrDefault("officeDocument", "") : "";
        if (!main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
            throw messages.error(
                    "it is a zip archive, but no .xlsx workbook, and in no other installed format. Unpack it, or save it as .xlsx or CSV.");
        }
        int slash = main.lastIndexOf('/') + 1;
        Map<String, String> parts = relations(main.substring(0, slash), main.substring(slash));
        readSheets(main, parts);
        String stringsPart = parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
        if (zip.has(stringsPart)) {
            readStrings(stringsPart);
        }
        String stylesPart = parts.getOrDefault("styles", "xl/styles.xml");
        if (zip.has(stylesPart)) {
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

    /** Tells whether the program that wrote the workbook left its formulas for a spreadsheet to calculate. */
    boolean isUncalculated() {
        return isUncalculated;
    }

    XmlPart open(String part) throws IOException {
        return new XmlPart(part, bytes(part), messages);
    }

    InputStream bytes(String part) throws IOException {
        InputStream entry = zip.open(part);
        if (entry == null) {
            throw messages.error("the workbook lacks its part " + FileMessages.quote(part)
                    + ". Open it in a spreadsheet, and save it again.");
        }
        return entry;
    }

    /** Returns the parts that a part refers to, under both the id and the last word of the type of each reference. */
    private Map<String, String> relations(String folder, String file) throws IOException {
        Map<String, String> parts = new HashMap<>();
        XmlPart xml = open(folder + "_rels/" + file + ".rels");
        while (xml.nextInside(0)) {
            String part = resolve(folder, xml.attribute("Target"));
            String type = xml.attribute("Type");
            parts.put("#" + xml.attribute("Id"), part);
            parts.put(type.substring(type.lastIndexOf('/') + 1), part);
        }
        return parts;
    }

    /** A target is a relative URI. Parts' names are compared without case, so it is returned in lower case. */
    private String resolve(String folder, String target) {
        String path = target.replace('\\', '/').toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String part = String.join("/", steps);
        return zip.has(part) ? part : part.replace("%20", " ");
    }

    private void readSheets(String main, Map<String, String> parts) throws IOException {
        XmlPart xml = open(main);
        while (xml.nextRecord()) {
            if (xml.name().equals("sheet")) {
                String part = parts.get("#" + xml.attribute("id"));
                if (part == null || sheets.size() == FileLimits.SHEETS) {
                    throw xml.damaged(
                            "a sheet has no content, or there are more than the limit of " + FileLimits.SHEETS);
                }
                sheets.add(new Sheet(
                        XmlPart.unescaped(xml.attribute("name")),
                        part,
                        xml.attribute("state").endsWith("idden")));
            } else if (xml.name().equals("calcPr")) {
                isUncalculated = xml.isSet("fullCalcOnLoad");
            }
        }
    }

    private void readStrings(String part) throws IOException {
        XmlPart xml = open(part);
        while (xml.nextRecord()) {
            if (xml.name().equals("si")) {
                strings.add(xml.richText());
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<String, Cells.Kind> kindOfFormat = new HashMap<>();
        XmlPart xml = open(part);
        String list = "";
        while (xml.nextRecord()) {
            list = xml.depth() == 2 ? xml.name() : list;
            String format = xml.attribute("numFmtId");
            if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                kindOfFormat.put(format, NumberFormats.ofCode(xml.attribute("formatCode")));
            } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                kindOfStyle.add(kindOfFormat.getOrDefault(format, NumberFormats.ofBuiltIn(WholeNumbers.parse(format))));
            }
        }
    }
}
