package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Warning;

/** Makes small files, and spells out what was read from them. */
final class Samples {
    static final Provenance PROVENANCE =
            Provenance.of(Map.of("objective", "minisum")).withParameters(Map.of("radius", "2"));

    private Samples() {}

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Lets a table in an annotation write ~ for a line end, and → for a tab. */
    static String lines(String text) {
        return text.replace('~', '\n').replace('→', '\t');
    }

    static ClientFile read(String text) {
        return read(ClientReader.builder(), text);
    }

    static ClientFile read(byte[] bytes) {
        return read(ClientReader.builder(), bytes);
    }

    static ClientFile read(ClientReader.Builder reader, String text) {
        return read(reader, utf8(lines(text)));
    }

    static ClientFile read(ClientReader.Builder reader, byte[] bytes) {
        return reader.build().read(new ByteArrayInputStream(bytes), "in");
    }

    static AbstractThrowableAssert<?, ?> assertRefused(Runnable reading) {
        return assertThatThrownBy(reading::run).isInstanceOf(InvalidInputException.class);
    }

    /** Returns "id x y weight" for each client, joined by " / ". */
    static String spell(ClientFile file) {
        Clients clients = file.clients();
        return IntStream.range(0, clients.size())
                .mapToObj(i -> clients.id(i) + " " + spell(clients.x(i)) + " " + spell(clients.y(i)) + " "
                        + spell(clients.weight(i)))
                .collect(Collectors.joining(" / "));
    }

    static String codes(ClientFile file) {
        return file.warnings().stream().map(Warning::code).collect(Collectors.joining(" "));
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /** Returns the parts of a workbook with one sheet, whose style 1 is a date and style 2 a percentage. */
    static Map<String, String> workbookParts(String rows) {
        Map<String, String> parts = new LinkedHashMap<>();
        String type = "' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.";
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/sharedStrings.xml" + type + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml" + type + "styles+xml'/></Types>");
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Type='x/worksheet' Target='/xl/sheet.xml'/></Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='One' r:id='s'/></sheets></workbook>");
        parts.put("xl/sharedStrings.xml", "<sst><si><t>x</t><rPh><t>ekusu</t></rPh></si><si><t>y</t></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd\\.mmm'/></numFmts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='9'/></cellXfs></styleSheet>");
        parts.put("xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write(utf8(part.getValue()));
            }
        }
        return packed.toByteArray();
    }

    static byte[] write(OutputFormat format, Result result, Clients clients) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultWriter.of(format, clients).write(result, out);
        return out.toByteArray();
    }

    static Result.Builder result() {
        return Result.builder(new Point(3, 5), PROVENANCE);
    }

    private static String spell(double number) {
        return Numbers.brief(number, 12);
    }
}
