package org.invloc.internal.formats.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.formats.numbers.NumberSpeller;

/** Writes tables as the sheets of a workbook. Text is stored as text, so that 007 keeps its zeros and =A1 does not run. */
public final class XlsxWriter {
    private static final int LONGEST_TEXT = 32_767;
    private static final int ROWS_HELD = 1000;

    /** A spreadsheet would round a longer whole number, such as a key. */
    private static final int MOST_DIGITS = 15;

    /** What XML cannot hold, and the underscore of text that looks like Office's escape for it. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\x{FFFE}\\x{FFFF}]|_(?=x\\p{XDigit}{4}_)");

    private XlsxWriter() {}

    /** Refuses a table that is larger than a sheet. */
    public static void requireRoom(int rows) {
        if (rows >= Worksheet.MAX_ROWS) {
            throw tooLarge(rows + " rows", Worksheet.MAX_ROWS - 1);
        }
    }

    /** Writes a sheet for each table, flushes the stream and leaves it open. */
    public static void write(List<DataTable> tables, OutputStream out) throws IOException {
        tables.forEach(table -> requireRoom(table.size()));
        OutputStream buffered = new BufferedOutputStream(out);
        Workbook book = new Workbook(buffered, "Invloc", null);
        for (DataTable table : tables) {
            write(table, book.newWorksheet(table.title()));
        }
        book.finish();
        buffered.flush();
    }

    private static void write(DataTable table, Worksheet sheet) throws IOException {
        List<DataTable.Column> columns = table.columns();
        if (columns.size() > Worksheet.MAX_COLS) {
            throw tooLarge(columns.size() + " columns", Worksheet.MAX_COLS);
        }
        sheet.freezePane(0, 1);
        for (int k = 0; k < columns.size(); k++) {
            put(columns.get(k).name(), sheet, 0, k);
            sheet.style(0, k).bold().set();
        }
        for (int row = 1; row <= table.size(); row++) {
            for (int k = 0; k < columns.size(); k++) {
                put(columns.get(k).cells().apply(row - 1), sheet, row, k);
            }
            if (row % ROWS_HELD == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void put(Object value, Worksheet sheet, int row, int column) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> put(present, sheet, row, column));
        } else if (value instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (value instanceof Number number && !isLongKey(number)) {
            if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, new BigDecimal(NumberSpeller.spell(number.doubleValue())));
            }
        } else {
            sheet.inlineString(row, column, escaped(value.toString()));
        }
    }

    private static boolean isLongKey(Number number) {
        return number instanceof BigDecimal written && written.scale() == 0 && written.precision() > MOST_DIGITS;
    }

    private static String escaped(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw tooLarge("a cell of " + text.length() + " characters", LONGEST_TEXT);
        }
        return ESCAPED.matcher(text)
                .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    }

    private static InvalidInputException tooLarge(String size, int limit) {
        return new InvalidInputException(
                "The table has " + size + ", but a sheet of a workbook holds " + limit + ". Write the answer as .csv.");
    }
}
