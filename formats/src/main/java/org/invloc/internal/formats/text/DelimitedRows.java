package org.invloc.internal.formats.text;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.TextInput;
import org.jspecify.annotations.Nullable;

/** The rows of delimited text as FastCSV splits them, with a guard against quotes that were not meant as such. */
public final class DelimitedRows implements RowReader {
    // Unicode bars these two from text, so they turn quoting and splitting off.
    private static final char NO_QUOTE = 0xFDD0;
    private static final char NO_DELIMITER = 0xFDD1;

    private final LineFeed lines;
    private final byte delimiter;
    private final char quote;
    private final FileMessages messages;
    private final Cells row = new Cells("line");
    private Iterator<Cells> parser;
    private int cellsAbove;

    /** How many delimiters lie within those cells of the row that span lines. */
    private long enclosedDelimiters;

    public DelimitedRows(Reader text, byte delimiter, boolean quoting, FileMessages messages) {
        this.delimiter = delimiter;
        this.messages = messages;
        quote = quoting ? '"' : NO_QUOTE;
        lines = new LineFeed(text, delimiter == Dialect.BLANKS, messages);
        parser = parser(lines, quote, row);
    }

    /** Splits the start of a text on trial. That may end inside quotes, and a real fault will be met again, so the rows end at any. */
    public static RowReader ofStart(TextInput text, byte delimiter) {
        RowReader rows = new DelimitedRows(text.sample(), delimiter, true, new FileMessages(""));
        return () -> {
            try {
                return rows.next();
            } catch (InvalidInputException cutOrWrong) {
                return null;
            }
        };
    }

    @Override
    public @Nullable Cells next() throws IOException {
        for (int skipped = 0; readRow(); skipped++) {
            if (row.width() > 0) {
                row.followsGap(skipped > 0);
                cellsAbove = row.count();
                return row;
            }
            FileLimits.checkSkipped(skipped + 1, "rows on end are empty", row::place, messages);
        }
        return null;
    }

    @Override
    public byte delimiter() {
        return delimiter;
    }

    private boolean readRow() throws IOException {
        lines.beginRow();
        enclosedDelimiters = 0;
        boolean closed;
        try {
            if (!advance(parser)) {
                return false;
            }
            closed = !lines.ranOut();
        } catch (CsvParseException misquoted) {
            closed = false;
        }
        if (!closed) {
            readQuotesAsLetters("a cell starts with a quote that is never closed, or not at its end.");
        } else if (lines.spansLines() && swallowsRows()) {
            readQuotesAsLetters("a cell starts with a quote that runs on over other rows.");
        }
        return true;
    }

    /** Tells whether two of the row's lines are rows on their own, as those of an address are not. */
    private boolean swallowsRows() throws IOException {
        int cells = Math.max(2, cellsAbove == 0 ? row.count() : Math.min(row.count(), cellsAbove));
        if (enclosedDelimiters < cells - 1) {
            return false;
        }
        int numbers = Math.min(2, row.countNumbers());
        Cells line = new Cells("line");
        Iterator<Cells> unquoted = parser(new StringReader(lines.row().replace("\"", "")), NO_QUOTE, line);
        int rows = 0;
        while (rows < 2 && advance(unquoted)) {
            // Only the first may lack numbers, as a header does.
            rows += line.count() >= cells && line.countNumbers() >= Math.max(numbers, rows) ? 1 : 0;
        }
        return rows == 2;
    }

    /**
     * Reads the row's first line alone, where that is surely what was meant: among tabs, which are often written without
     * quoting, and in a cell such as {@code "Big" Joe}. Either way it must be as wide as the row above.
     */
    private void readQuotesAsLetters(String fault) throws IOException {
        boolean mayBeLetters = delimiter == '\t' || !(lines.spansLines() || lines.ranOut());
        if (mayBeLetters) {
            advance(parser(new StringReader(lines.cutToFirstLine()), NO_QUOTE, row));
        }
        if (!mayBeLetters || (cellsAbove > 1 && row.count() != cellsAbove)) {
            throw messages.error(
                    row.place(), fault + " Remove it, or put the whole cell in quotes and double those within it.");
        }
        parser = parser(lines, quote, row);
    }

    private Iterator<Cells> parser(Reader text, char quoteSign, Cells into) {
        return CsvReader.builder()
                .fieldSeparator(delimiter == Dialect.NONE ? NO_DELIMITER : (char) delimiter)
                .quoteCharacter(quoteSign)
                .trimWhitespacesAroundQuotes(true)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .build(new Filler(into), text)
                .iterator();
    }

    /** Parses a row if there is one. FastCSV wraps whatever is thrown meanwhile. */
    private static boolean advance(Iterator<Cells> rows) throws IOException {
        try {
            if (!rows.hasNext()) {
                return false;
            }
            rows.next();
            return true;
        } catch (CsvParseException | UncheckedIOException wrapper) {
            Throwable cause = wrapper.getCause();
            if (cause instanceof IOException unreadable) {
                throw unreadable;
            } else if (cause instanceof InvalidInputException refusal) {
                throw refusal;
            } else if (cause instanceof Error error) {
                throw error;
            }
            throw wrapper;
        }
    }

    /** Puts the fields into a row. */
    private final class Filler extends AbstractBaseCsvCallbackHandler<Cells> {
        private final Cells cells;

        Filler(Cells cells) {
            this.cells = cells;
        }

        @Override
        protected void handleBegin(long lineOfParser) {
            cells.begin(lines.line());
        }

        @Override
        protected void handleField(int index, char[] letters, int from, int length, boolean quoted) {
            if (delimiter == Dialect.BLANKS && length == 0 && !quoted) {
                return;
            }
            if (cells.count() == FileLimits.COLUMNS) {
                throw messages.error(
                        cells.place(),
                        "there are more than " + FileLimits.COLUMNS
                                + " columns, which is the limit. Give one client on each line.");
            }
            if (index == 0 && quoted) {
                cells.markStartsWithQuote();
            }
            String text = new String(letters, from, length);
            if (quoted && text.indexOf('\n') >= 0) {
                enclosedDelimiters +=
                        text.chars().filter(letter -> letter == delimiter).count();
            }
            cells.add(text);
        }

        @Override
        protected Cells buildRecord() {
            return cells;
        }
    }
}
