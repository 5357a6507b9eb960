package org.invloc.internal.formats.xlsx;

import java.io.Closeable;
import java.io.IOException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** The rows of one worksheet. A formula gives the value that was saved with it. */
final class SheetRows implements RowReader, Closeable {
    private static final int LETTERS = 26;

    private final Workbook workbook;
    private final XmlPart xml;
    private final Cells row;
    private long number;
    private @Nullable String firstHidden;

    SheetRows(Workbook workbook, Workbook.Sheet sheet) throws IOException {
        this.workbook = workbook;
        xml = workbook.open(sheet.part());
        row = new Cells("sheet " + FileMessages.quote(sheet.name()) + ", row");
    }

    @Override
    public @Nullable Cells next() throws IOException {
        while (xml.nextRecord()) {
            if (xml.name().equals("row")) {
                boolean hidden = xml.attribute("hidden").equals("1")
                        || xml.attribute("hidden").equals("true");
                readRow();
                if (row.width() > 0) {
                    firstHidden = hidden && firstHidden == null ? row.place() : firstHidden;
                    return row;
                }
            }
        }
        return null;
    }

    /** Returns the place of the first row so far that the spreadsheet does not show. */
    @Nullable
    String firstHidden() {
        return firstHidden;
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }

    private void readRow() throws IOException {
        number = Math.max(number + 1, WholeNumbers.parse(xml.attribute("r")));
        row.begin(number, 0);
        int column = -1;
        for (int depth = xml.depth(); xml.nextInside(depth); ) {
            if (xml.name().equals("c")) {
                column = columnOf(xml.attribute("r"), column + 1);
                readCell(column);
            }
        }
    }

    private int columnOf(String reference, int next) {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A' && column <= FileLimits.COLUMNS; i++) {
            column = LETTERS * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        int index = column == 0 ? next : column - 1;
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
        boolean hasFormula = false;
        for (int depth = xml.depth(); xml.nextInside(depth); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                default -> hasFormula |= xml.name().equals("f");
            }
        }
        if (!value.isEmpty()) {
            row.set(column, shown(type, value), kind);
        } else if (hasFormula && !type.equals("str")) {
            // Left empty, it would pass for an absent bound.
            row.set(column, "a formula that no spreadsheet has calculated", Cells.Kind.TEXT);
        }
        if (row.footprint() > FileLimits.LINE_BYTES) {
            throw xml.damaged(
                    "row " + number + " is longer than the limit of " + (FileLimits.LINE_BYTES >> 20) + " MiB");
        }
    }

    private String shown(String type, String value) {
        if (type.equals("b")) {
            return value.equals("1") ? "TRUE" : "FALSE";
        }
        String text = type.equals("s") ? workbook.string(value) : value;
        if (text == null) {
            throw xml.damaged("row " + number + " refers to a text that does not exist");
        }
        return text;
    }
}
