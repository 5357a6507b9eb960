package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** The rows of one worksheet. A formula gives the value that was saved with it. */
final class SheetRows implements RowReader {

    private final Workbook workbook;
    private final XmlPart xml;
    private final Cells row;
    private final MergedCells merged;
    private final FileMessages messages;
    private long number;
    private long lastFilled;

    /** The ranges in which one formula gives many cells, of which only the first holds it. */
    private final Map<Integer, Long> arrayEndOfColumn = new HashMap<>();

    SheetRows(Workbook workbook, Workbook.Sheet sheet, MergedCells merged, FileMessages messages) throws IOException {
        this.workbook = workbook;
        this.merged = merged;
        this.messages = messages;
        xml = workbook.open(sheet.part());
        row = new Cells("sheet " + FileMessages.quote(sheet.name()) + ", row");
    }

    @Override
    public @Nullable Cells next() throws IOException {
        while (xml.nextRecord()) {
            if (xml.name().equals("row")) {
                boolean hidden = xml.isSet("hidden");
                readRow();
                if (row.width() > 0) {
                    row.followsGap(number > merged.lastCovered(lastFilled) + 1);
                    merged.fill(row, number);
                    lastFilled = number;
                    if (hidden) {
                        messages.warn(
                                "hidden-rows",
                                row.place(),
                                "hidden and filtered rows were read like the others. Delete them to leave them out.");
                    }
                    return row;
                }
            }
        }
        return null;
    }

    private void readRow() throws IOException {
        number = Math.max(number + 1, WholeNumbers.parse(xml.attribute("r")));
        row.begin(number);
        int column = -1;
        for (int depth = xml.depth(); xml.nextInside(depth); ) {
            if (xml.name().equals("c")) {
                column = columnOf(xml.attribute("r"), column + 1);
                readCell(column);
            }
        }
    }

    private int columnOf(String reference, int next) {
        int column = CellReferences.column(reference);
        int index = column < 0 ? next : column;
        if (index < next || index >= FileLimits.COLUMNS) {
            throw xml.damaged("the cell " + FileMessages.quote(reference) + " is out of order, or beyond the limit of "
                    + FileLimits.COLUMNS + " columns");
        }
        return index;
    }

    private void readCell(int column) throws IOException {
        String type = xml.attribute("t");
        Cells.Kind kind = type.isEmpty() || type.equals("n") ? workbook.kindOf(xml.attribute("s")) : Cells.Kind.TEXT;
        String value = "";
        boolean hasFormula = !arrayEndOfColumn.isEmpty() && number <= arrayEndOfColumn.getOrDefault(column, 0L);
        for (int depth = xml.depth(); xml.nextInside(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                default -> hasFormula |= noteFormula(column);
            }
        }
        // Libraries that cannot calculate save no value or a zero. Left empty, the cell would pass for an absent bound.
        boolean isPlaceholder = value.isEmpty()
                ? !type.equals("str")
                : workbook.isUncalculated() && value.equals("0") && !type.equals("s");
        if (hasFormula && isPlaceholder) {
            row.set(column, "=", Cells.Kind.UNCALCULATED);
        } else if (!value.isEmpty()) {
            row.set(column, shown(type, value), kind);
        }
        if (row.footprint() > FileLimits.LINE_BYTES) {
            throw xml.damaged(
                    "row " + number + " is longer than the limit of " + (FileLimits.LINE_BYTES >> 20) + " MiB");
        }
    }

    /** Tells whether the current element is a formula. */
    private boolean noteFormula(int column) {
        if (!xml.name().equals("f")) {
            return false;
        }
        if (xml.attribute("t").equals("array")) {
            String last = xml.attribute("ref").substring(xml.attribute("ref").indexOf(':') + 1);
            for (int covered = column;
                    covered <= Math.min(CellReferences.column(last), FileLimits.COLUMNS);
                    covered++) {
                arrayEndOfColumn.put(covered, CellReferences.row(last));
            }
        }
        return true;
    }

    private String shown(String type, String value) {
        if (type.equals("b")) {
            return value.equals("1") ? "TRUE" : "FALSE";
        }
        String text = type.equals("s") ? workbook.string(value) : type.equals("str") ? XmlPart.unescaped(value) : value;
        if (text == null) {
            throw xml.damaged("row " + number + " refers to a text that does not exist");
        }
        return text;
    }
}
