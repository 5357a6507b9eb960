package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.io.function.IOSupplier;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.ZipArchive;
import org.invloc.internal.formats.text.TextFormat;

/** A workbook that fastexcel reads, once each part that it will open has been held to the {@link FileLimits}. */
final class Workbook {

    private static final String INDEX = "[Content_Types].xml";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final ZipArchive zip;
    private final FileMessages messages;
    private final Map<String, String> partOfSheet = new HashMap<>();
    private final Map<Integer, SheetSurvey> surveys = new HashMap<>();
    private final List<Sheet> sheets;
    private final boolean countsFrom1904;
    private int sheetCount;
    private long sharedStrings;
    private boolean isUncalculated;

    private Workbook(OpenFile file) throws IOException {
        zip = file.archive();
        messages = file.messages();
        Map<String, String> partOfType = index();
        checkMain(partOfType.getOrDefault(TYPE + "sheet.main+xml", "xl/workbook.xml"));
        String strings = partOfType.get(TYPE + "sharedStrings+xml");
        if (strings != null && zip.has(strings)) {
            XmlPart.walk(zip, strings, messages, element -> sharedStrings += element.is("si") ? 1 : 0);
        }
        String styles = partOfType.get(TYPE + "styles+xml");
        if (styles != null) {
            XmlPart.walk(zip, styles, messages, element -> {});
        }
        ReadableWorkbook book = new ReadableWorkbook(file.file().toFile(), new ReadingOptions(styles != null, true));
        sheets = file.closedLater(book).getSheets().toList();
        countsFrom1904 = book.isDate1904();
    }

    static Workbook open(OpenFile file) throws IOException {
        return guarded(file.messages(), () -> new Workbook(file));
    }

    /** Turns the unchecked exceptions with which the library meets odd content into a refusal. */
    static <T> T guarded(FileMessages messages, IOSupplier<T> step) throws IOException {
        try {
            return step.get();
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (RuntimeException fault) {
            throw unreadable(FileMessages.quote(String.valueOf(fault.getMessage())), messages);
        }
    }

    static InvalidInputException unreadable(String reason, FileMessages messages) {
        return messages.error("the workbook is damaged or unusual: " + reason
                + ". Open it in a spreadsheet, and save it as CSV or as an ordinary Excel workbook.");
    }

    List<String> names() {
        return sheets.stream()
                .map(sheet -> SheetRows.unescaped(sheet.getName()))
                .toList();
    }

    boolean isVisible(int sheet) {
        return sheets.get(sheet).getVisibility() == SheetVisibility.VISIBLE;
    }

    /** Starts to read a sheet, as often as it is asked. */
    RowReader rows(int sheet, FileMessages warnings) throws IOException {
        return guarded(
                messages,
                () -> new SheetRows(sheets.get(sheet), survey(sheet), isUncalculated, countsFrom1904, warnings));
    }

    private SheetSurvey survey(int sheet) throws IOException {
        SheetSurvey survey = surveys.get(sheet);
        if (survey == null) {
            String part = partOfSheet.get(sheets.get(sheet).getId());
            if (part == null) {
                throw unreadable("a sheet has no content, or is saved as Strict Open XML", messages);
            }
            survey = new SheetSurvey(sharedStrings, messages);
            XmlPart.walk(zip, part, messages, survey);
            surveys.put(sheet, survey);
        }
        return survey;
    }

    private Map<String, String> index() throws IOException {
        Map<String, String> partOfType = new HashMap<>();
        if (zip.has(INDEX)) {
            XmlPart.walk(zip, INDEX, messages, element -> {
                String type = element.attribute("ContentType")
                        .replace("application/vnd.ms-excel.sheet.macroEnabled.", TYPE + "sheet.");
                if (element.is("Override")) {
                    partOfType.putIfAbsent(type, resolve("", element.attribute("PartName")));
                }
            });
        }
        return partOfType;
    }

    private void checkMain(String main) throws IOException {
        if (!zip.has(INDEX) || !zip.has(main)) {
            boolean isKmz = zip.names().stream()
                    .anyMatch(name -> name.toLowerCase(Locale.ROOT).endsWith(".kml"));
            throw messages.error(
                    isKmz
                            ? TextFormat.KML
                            : "it is a zip archive, but no .xlsx workbook, and in no other installed format. Unpack it, or save it as .xlsx or CSV.");
        }
        XmlPart.walk(zip, main, messages, element -> {
            if (element.is("sheet") && ++sheetCount > FileLimits.SHEETS) {
                throw messages.error("there are more than the limit of " + FileLimits.SHEETS
                        + " sheets. Save the right one in a file of its own.");
            }
            isUncalculated |=
                    element.is("calcPr") && element.attribute("fullCalcOnLoad").matches("1|true");
        });
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        XmlPart.walk(
                zip,
                folder + "_rels/" + main.substring(folder.length()) + ".rels",
                messages,
                link -> partOfSheet.put(link.attribute("Id"), resolve(folder, link.attribute("Target"))));
    }

    private static String resolve(String folder, String target) {
        return target.startsWith("/") ? target.substring(1) : folder + target;
    }
}
