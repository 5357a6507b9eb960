package org.invloc.internal.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.invloc.internal.formats.io.FormulaEscaping;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV in UTF-8. A missing value is an empty cell, and no text runs as a formula. */
public final class CsvWriter implements ValueWriter {
    private static final int BUFFER_LENGTH = 1 << 16;

    private final StringBuilder buffer = new StringBuilder();

    private CsvWriter() {}

    /** Writes the header and the rows, flushes the stream and leaves it open. */
    public static void write(OutputTable table, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter();
        for (OutputTable.Column column : table.columns()) {
            csv.text(column.name());
        }
        csv.endRow();
        for (int row = 0; row < table.size(); row++) {
            for (OutputTable.Column column : table.columns()) {
                column.cells().write(row, csv);
            }
            csv.endRow();
            if (csv.buffer.length() >= BUFFER_LENGTH) {
                csv.drainTo(out);
            }
        }
        csv.drainTo(out);
        out.flush();
    }

    @Override
    public void text(@Nullable String text) {
        String cell = text == null ? "" : FormulaEscaping.defuse(text);
        buffer.append(needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
                .append(',');
    }

    @Override
    public void number(double number) {
        if (Double.isFinite(number)) {
            buffer.append(NumberSpeller.spell(number));
        }
        buffer.append(',');
    }

    @Override
    public void truth(boolean truth) {
        buffer.append(truth).append(',');
    }

    /** Turns the last cell's comma into the line's end. */
    private void endRow() {
        buffer.setCharAt(buffer.length() - 1, '\n');
    }

    private void drainTo(OutputStream out) throws IOException {
        out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
        buffer.setLength(0);
    }

    /** Other delimiters count too, since a spreadsheet that splits at them could find a formula in the middle. */
    private static boolean needsQuotes(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter < ' ' || letter == '"' || letter == ',' || letter == ';' || letter == '|') {
                return true;
            }
        }
        return false;
    }
}
