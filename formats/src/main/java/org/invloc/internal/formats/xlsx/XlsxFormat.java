package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.io.function.IOFunction;
import org.invloc.internal.document.data.Sheets;
import org.invloc.internal.formats.cells.FirstRows;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.TablePreview;
import org.invloc.internal.formats.input.BuiltInFormat;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.rows.TableReader;

/** Chooses the sheet of an {@code .xlsx} workbook, and reads it as a table. */
public final class XlsxFormat extends BuiltInFormat {

    public XlsxFormat() {
        super("xlsx", "Excel workbooks");
    }

    /** Returns a way to open each visible sheet, by name, for a table that is not known by the clients' columns. */
    public static Map<String, IOFunction<FileMessages, RowReader>> visibleSheets(OpenFile file) throws IOException {
        Workbook workbook = Workbook.open(file);
        List<String> names = workbook.names();
        Map<String, IOFunction<FileMessages, RowReader>> sheets = new LinkedHashMap<>();
        IntStream.range(0, names.size())
                .filter(workbook::isVisible)
                .forEach(sheet -> sheets.put(names.get(sheet), messages -> workbook.rows(sheet, messages)));
        return sheets;
    }

    @Override
    protected boolean matches(OpenFile file) {
        return file.isZip();
    }

    @Override
    protected ClientTable tableOf(OpenFile file) throws IOException {
        Workbook workbook = Workbook.open(file);
        List<String> names = workbook.names();
        int chosen = file.chosenSheet(names);
        if (file.options().weightsOnly() && names.size() > 1 && names.get(0).equals(Sheets.ANSWER)) {
            // One of Invloc's own, whose main table follows its answer. The user's `sheet` was meant for the clients.
            chosen = 1;
        }
        int sheet = chosen >= 0 ? chosen : names.size() == 1 ? 0 : onlyTable(workbook, file);
        file.messages().sightings().readSheet(sheet);
        return TableReader.read(workbook.rows(sheet, file.messages()), file.options(), file.messages());
    }

    /** Returns the one visible sheet that can be the table. Notes and empty sheets cannot. */
    private static int onlyTable(Workbook workbook, OpenFile file) throws IOException {
        ReadOptions options = file.options();
        List<String> names = workbook.names();
        boolean idsAreEnough = options.purpose() == ReadOptions.Purpose.SITES && !options.needsPlaces();
        List<String> tables = new ArrayList<>();
        for (int sheet = 0; sheet < names.size(); sheet++) {
            if (workbook.isVisible(sheet)) {
                TablePreview head = new TablePreview(
                        FirstRows.of(workbook.rows(sheet, file.messages().unheard())), options);
                if (!head.data().isEmpty() && (head.isRecognised() || head.fit() > 0 || idsAreEnough)) {
                    tables.add(names.get(sheet));
                }
            }
        }
        if (tables.size() != 1) {
            throw file.unclearSheet(tables.isEmpty() ? names : tables);
        }
        return names.indexOf(tables.get(0));
    }
}
