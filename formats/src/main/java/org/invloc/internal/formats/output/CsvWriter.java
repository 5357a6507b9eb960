package org.invloc.internal.formats.output;

import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.invloc.internal.formats.io.FormulaEscaping;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV in UTF-8. A missing value is an empty cell, and no text runs as a formula. */
public final class CsvWriter implements ValueWriter {
    /** Other delimiters count too, since a spreadsheet that splits at them could find a formula in the middle. */
    private static final QuoteStrategy OTHER_DELIMITERS = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
            return cell.chars().anyMatch(letter -> letter < ' ' || letter == ';' || letter == '|');
        }
    };

    private final List<String> cells = new ArrayList<>();

    private CsvWriter() {}

    /** Writes the header and the rows, flushes the stream and leaves it open. */
    public static void write(OutputTable table, OutputStream out) throws IOException {
        de.siegmar.fastcsv.writer.CsvWriter csv = de.siegmar.fastcsv.writer.CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(OTHER_DELIMITERS)
                .build(out);
        CsvWriter record = new CsvWriter();
        try {
            table.columns().forEach(column -> record.text(column.name()));
            csv.writeRecord(record.cells);
            for (int row = 0; row < table.size(); row++) {
                record.cells.clear();
                for (OutputTable.Column column : table.columns()) {
                    column.cells().write(row, record);
                }
                csv.writeRecord(record.cells);
            }
            csv.flush();
        } catch (UncheckedIOException unwritable) {
            throw Objects.requireNonNull(unwritable.getCause());
        }
    }

    @Override
    public void text(@Nullable String text) {
        cells.add(text == null ? "" : FormulaEscaping.defuse(text));
    }

    @Override
    public void number(double number) {
        cells.add(Double.isFinite(number) ? NumberSpeller.spell(number) : "");
    }

    @Override
    public void truth(boolean truth) {
        cells.add(String.valueOf(truth));
    }
}
