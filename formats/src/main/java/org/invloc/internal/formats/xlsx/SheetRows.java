package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** The rows of one worksheet. A formula gives the value that was saved with it. */
final class SheetRows implements RowReader {
    /** How Office writes a character that XML cannot hold, and the underscore of text that looks like such an escape. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Iterator<Row> stored;
    private final SheetSurvey survey;
    private final boolean isUncalculated;
    private final FileMessages messages;
    private final Cells row;
    private final MergedCells merged;
    private final Map<Integer, Cells.Kind> kindOfFormat = new HashMap<>();
    private int cellsRead;
    private long number;
    private long lastFilled;

    /** Takes whether the workbook asks a spreadsheet to calculate it on opening, and where its dates start. */
    SheetRows(Sheet sheet, SheetSurvey survey, boolean isUncalculated, boolean countsFrom1904, FileMessages messages)
            throws IOException {
        this.survey = survey;
        this.isUncalculated = isUncalculated;
        this.messages = messages;
        stored = sheet.openStream().iterator();
        merged = new MergedCells(survey.mergedRanges());
        row = new Cells("sheet " + FileMessages.quote(unescaped(sheet.getName())) + ", row");
        if (countsFrom1904) {
            row.countDaysFrom1904();
        }
    }

    /** Decodes {@code _xHHHH_}. A carriage return is dropped, since a line feed follows it. */
    static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text).replaceAll(escape -> {
            char letter = (char) HexFormat.fromHexDigits(escape.group(1));
            return letter == '\r' ? "" : Matcher.quoteReplacement(String.valueOf(letter));
        });
    }

    @Override
    public @Nullable Cells next() throws IOException {
        while (Workbook.guarded(messages, stored::hasNext)) {
            Row next = stored.next();
            read(next);
            if (row.width() > 0) {
                row.followsGap(number > merged.lastCovered(lastFilled) + 1);
                merged.fill(row, number);
                lastFilled = number;
                if (next.isHidden()) {
                    messages.warn(
                            "hidden-rows",
                            row.place(),
                            "hidden and filtered rows were read like the others. Delete them to leave them out.");
                }
                return row;
            }
        }
        return null;
    }

    private void read(Row cells) {
        number = Math.max(number + 1, cells.getRowNum());
        row.begin(number);
        for (Cell cell : cells) {
            if (cell != null) {
                read(cell, survey.isTextResult(cellsRead++));
            }
            if (row.footprint() > FileLimits.LINE_BYTES) {
                throw messages.error(
                        row.place(), "the row is longer than the limit of " + FileLimits.LINE_LENGTH + ". Shorten it.");
            }
        }
    }

    private void read(Cell cell, boolean isTextResult) {
        int column = cell.getColumnIndex();
        String value = Objects.requireNonNullElse(cell.getRawValue(), "");
        // Libraries that cannot calculate save no value or a zero. Left empty, the cell would pass for an absent bound.
        boolean isPlaceholder = value.isEmpty() ? !isTextResult : isUncalculated && value.equals("0");
        if (cell.getFormula() != null && isPlaceholder) {
            row.set(column, "=", Cells.Kind.UNCALCULATED);
        } else if (cell.getValue() instanceof BigDecimal) {
            row.set(column, value, kindOf(cell));
        } else if (cell.getValue() instanceof Boolean truth) {
            row.set(column, truth ? "TRUE" : "FALSE", Cells.Kind.TEXT);
        } else if (!value.isEmpty()) {
            row.set(column, unescaped(value), Cells.Kind.TEXT);
        }
    }

    private Cells.Kind kindOf(Cell number) {
        String code = number.getDataFormatString();
        return kindOfFormat.computeIfAbsent(
                Objects.requireNonNullElse(number.getDataFormatId(), 0),
                id -> code != null ? NumberFormats.ofCode(code) : NumberFormats.ofBuiltIn(id));
    }
}
