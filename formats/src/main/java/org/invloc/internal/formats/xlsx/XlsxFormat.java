package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    /** How much a sheet looks like the table that is wanted. */
    private enum Likeness {
        EMPTY,
        TEXT,
        NUMBERS,
        KNOWN_HEADER
    }

    /** Starts to read a sheet, as often as it is asked. */
    @FunctionalInterface
    public interface SheetOpener {
        RowReader open(FileMessages messages) throws IOException;
    }

    public XlsxFormat() {
        super("xlsx", "Excel workbooks");
    }

    /** Returns the rows of the sheet that was chosen, or else of the likeliest. */
    private static RowReader rows(OpenFile file) throws IOException {
        Workbook workbook = new Workbook(file.archive(), file.messages());
        List<String> names =
                workbook.sheets().stream().map(Workbook.Sheet::name).toList();
        int chosen = file.chosenSheet(names);
        Workbook.Sheet sheet = chosen >= 0 || names.size() == 1
                ? workbook.sheets().get(Math.max(chosen, 0))
                : likeliest(workbook, names, file);
        return new SheetRows(workbook, sheet, MergedCells.of(workbook, sheet), file.messages());
    }

    /** Returns the visible sheets by name, for a table that is not known by the clients' columns. */
    public static Map<String, SheetOpener> visibleSheets(OpenFile file) throws IOException {
        Workbook workbook = new Workbook(file.archive(), file.messages());
        Map<String, SheetOpener> sheets = new LinkedHashMap<>();
        for (Workbook.Sheet sheet : workbook.sheets()) {
            if (!sheet.hidden()) {
                sheets.put(
                        sheet.name(),
                        messages -> new SheetRows(workbook, sheet, MergedCells.of(workbook, sheet), messages));
            }
        }
        return sheets;
    }

    @Override
    protected boolean matches(OpenFile file) {
        return file.isZip();
    }

    @Override
    protected ClientTable tableOf(OpenFile file) throws IOException {
        return TableReader.read(rows(file), file.options(), file.messages());
    }

    /** Returns the first of the visible sheets that look most like a table. */
    private static Workbook.Sheet likeliest(Workbook workbook, List<String> names, OpenFile file) throws IOException {
        List<Workbook.Sheet> best = new ArrayList<>();
        Likeness bestLikeness = Likeness.TEXT;
        for (Workbook.Sheet sheet : workbook.sheets()) {
            Likeness likeness = sheet.hidden() ? Likeness.EMPTY : likeness(workbook, sheet, file.options());
            if (likeness.compareTo(bestLikeness) > 0) {
                best.clear();
                bestLikeness = likeness;
            }
            if (likeness == bestLikeness) {
                best.add(sheet);
            }
        }
        if (best.isEmpty()) {
            throw file.error("there are no clients on any visible sheet. The sheets are " + FileMessages.list(names)
                    + "; unhide or fill in the right one.");
        }
        if (best.size() > 1 || !best.get(0).equals(workbook.sheets().get(0))) {
            file.warnOfAssumedSheet(best.get(0).name(), names);
        }
        return best.get(0);
    }

    private static Likeness likeness(Workbook workbook, Workbook.Sheet sheet, ReadOptions options) throws IOException {
        FileMessages unheard = new FileMessages("");
        TablePreview preview = TablePreview.of(new SheetRows(workbook, sheet, new MergedCells(), unheard), options);
        if (preview.data().isEmpty()) {
            return Likeness.EMPTY;
        }
        return preview.isRecognised() ? Likeness.KNOWN_HEADER : preview.fit() > 0 ? Likeness.NUMBERS : Likeness.TEXT;
    }
}
