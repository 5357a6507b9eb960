package org.invloc.internal.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.BitSet;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Splits text at a delimiter and at any line end, with quotes as in RFC 4180. It works on the bytes, so a cell is
 * neither decoded nor copied; all that it looks for is ASCII, which is the same in UTF-8 and Windows-1252.
 *
 * <p>With FastCSV 4.1's callbacks in its place, reading a million clients took a third longer. FastCSV also cannot split
 * at runs of blanks, as TSPLIB and many plain tables need, or go back to read an unclosed quote as a letter.
 *
 * <p>A row that runs past the end of the buffer is scanned again once more has been read.
 */
public final class DelimitedRows implements RowReader {
    private static final int FIRST_CAPACITY = 1 << 16;
    private static final int CUT_SHORT = -1;

    /** How far a closing quote is looked for in tab-separated text. */
    private static final int LONGEST_AMONG_TABS = 1 << 20;

    private final InputStream in;
    private final byte delimiter;
    private final FileMessages messages;
    private final boolean quoting;
    private final Cells row = new Cells("line");
    private final BitSet withDoubledQuotes = new BitSet();
    private byte[] buffer = new byte[FIRST_CAPACITY];
    private int position;
    private int limit;
    private boolean exhausted;
    private long line = 1;
    private int quotedLineEnds;
    private int quotedDelimiters;
    private int cellsAbove;

    public DelimitedRows(InputStream in, byte delimiter, boolean quoting, FileMessages messages) {
        this.in = in;
        this.delimiter = delimiter;
        this.quoting = quoting;
        this.messages = messages;
    }

    @Override
    public @Nullable Cells next() throws IOException {
        int skipped = 0;
        while (position < limit || !exhausted) {
            int end = position == limit ? CUT_SHORT : scanRow();
            if (end == CUT_SHORT) {
                refill();
                continue;
            }
            finishRow(end);
            if (row.width() > 0) {
                row.followsGap(skipped > 0);
                cellsAbove = row.count();
                return row;
            }
            if (++skipped > FileLimits.SKIPPED_ROWS) {
                FileLimits.checkEmptyRows(skipped, row.place(), messages);
            }
        }
        return null;
    }

    @Override
    public byte delimiter() {
        return delimiter;
    }

    /** Returns where the row's line end is. */
    private int scanRow() {
        row.begin(line);
        if (buffer[position] == '"') {
            row.markStartsWithQuote();
        }
        quotedLineEnds = 0;
        quotedDelimiters = 0;
        int at = position;
        while (true) {
            at = skipBlanks(at);
            if (delimiter == Dialect.BLANKS && endsRow(at)) {
                break;
            }
            at = quoting && at < limit && buffer[at] == '"' ? scanQuoted(at) : scanPlain(at);
            if (endsRow(at)) {
                break;
            }
            if (row.count() == FileLimits.COLUMNS) {
                throw messages.error(
                        row.place(),
                        "there are more than " + FileLimits.COLUMNS
                                + " columns, which is the limit. Give one client on each line.");
            }
            at++;
        }
        // One byte more is needed to tell CR from CRLF.
        return at + 1 < limit || exhausted ? at : CUT_SHORT;
    }

    private int scanPlain(int from) {
        int at = from - 1;
        do {
            at = PackedBytes.findSignOrControl(buffer, at + 1, limit, delimiter);
        } while (!endsRow(at) && buffer[at] != delimiter && !(buffer[at] == '\t' && delimiter == Dialect.BLANKS));
        row.add(TextDecoder.decode(buffer, from, at));
        return at;
    }

    private int scanQuoted(int opening) {
        int closing = opening + 1;
        boolean doubled = false;
        while (closing < limit && (buffer[closing] != '"' || (closing + 1 < limit && buffer[closing + 1] == '"'))) {
            doubled |= buffer[closing] == '"';
            closing += buffer[closing] == '"' ? 2 : 1;
        }
        if (closing + 1 >= limit && !exhausted) {
            return delimiter == '\t' && closing - opening > LONGEST_AMONG_TABS ? scanStray(opening) : limit;
        }
        int after = closing == limit ? limit : skipBlanks(closing + 1);
        boolean blanksFollow = delimiter == Dialect.BLANKS && after > closing + 1;
        if (closing < limit && (blanksFollow || endsRow(after) || buffer[after] == delimiter)) {
            if (delimiter == '\t' && lineIsWholeRow(opening, closing)) {
                return scanStray(opening);
            }
            countInside(opening, closing);
            withDoubledQuotes.set(row.count(), doubled);
            row.add(TextDecoder.decode(buffer, opening + 1, closing));
            return blanksFollow ? after - 1 : after;
        }
        if (closing == limit || spansLines(opening, closing)) {
            if (delimiter == '\t') {
                return scanStray(opening);
            }
            throw messages.error(row.place(), "a cell starts with a quote that is never closed. Close or remove it.");
        }
        // The quotes are part of the text, as in: "Big" Joe
        return scanPlain(opening);
    }

    /** Tab-separated text is often written without any quoting, so there a quote that is never closed is just a letter. */
    private int scanStray(int quote) {
        messages.warn(
                "stray-quote",
                row.place(),
                "a cell starts with a quote that is never closed, and was read with it. If it should be closed, close it.");
        return scanPlain(quote);
    }

    /** Tells whether a line ends within the quoted text, and has all the cells of a row if they are ignored. */
    private boolean lineIsWholeRow(int opening, int closing) {
        int tabs = 0;
        int at = opening;
        for (; at < closing && !endsRow(at); at++) {
            tabs += buffer[at] == '\t' ? 1 : 0;
        }
        int cells = row.count() + 1 + tabs;
        boolean opensText = buffer[opening + 1] != '\t';
        return opensText && at < closing && tabs > 0 && (cellsAbove == 0 ? cells > 2 : cells == cellsAbove);
    }

    private boolean spansLines(int from, int to) {
        int at = from;
        while (at < to && !endsRow(at)) {
            at++;
        }
        return at < to;
    }

    /** Counts the line ends in a quoted cell and, if there are any, the delimiters. */
    private void countInside(int from, int to) {
        int lineEnds = 0;
        int delimiters = 0;
        for (int at = from; at < to; at++) {
            lineEnds += buffer[at] == '\r' || (buffer[at] == '\n' && buffer[at - 1] != '\r') ? 1 : 0;
            delimiters += buffer[at] == delimiter ? 1 : 0;
        }
        quotedLineEnds += lineEnds;
        quotedDelimiters += lineEnds > 0 ? delimiters : 0;
    }

    private void finishRow(int end) {
        if (!withDoubledQuotes.isEmpty()) {
            for (int i = withDoubledQuotes.nextSetBit(0); i >= 0; i = withDoubledQuotes.nextSetBit(i + 1)) {
                row.set(i, row.text(i).replace("\"\"", "\""), Cells.Kind.TEXT);
            }
            withDoubledQuotes.clear();
        }
        if (quotedDelimiters > 0 && quotedDelimiters >= row.count() - 1) {
            messages.warn(
                    "quoted-rows",
                    row.place(),
                    "a quoted cell runs on to line " + (line + quotedLineEnds)
                            + ", and holds what may be a whole row. If so, remove the stray quotes.");
        }
        line += 1 + quotedLineEnds;
        boolean crlf = end + 1 < limit && buffer[end] == '\r' && buffer[end + 1] == '\n';
        position = Math.min(limit, end + (crlf ? 2 : 1));
    }

    private int skipBlanks(int from) {
        int at = from;
        while (at < limit && (buffer[at] == ' ' || (buffer[at] == '\t' && delimiter != '\t'))) {
            at++;
        }
        return at;
    }

    private boolean endsRow(int at) {
        return at == limit || buffer[at] == '\n' || buffer[at] == '\r';
    }

    private void refill() throws IOException {
        withDoubledQuotes.clear();
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        if (limit == buffer.length) {
            if (limit > FileLimits.LINE_BYTES) {
                throw messages.error(
                        "line " + line,
                        "the row is longer than the limit of " + (FileLimits.LINE_BYTES >> 20)
                                + " MiB. Give one client on each line, and close every quote.");
            }
            buffer = Arrays.copyOf(buffer, Math.min(2 * limit, FileLimits.LINE_BYTES + 2));
        }
        limit += in.readNBytes(buffer, limit, buffer.length - limit);
        exhausted = limit < buffer.length;
    }
}
