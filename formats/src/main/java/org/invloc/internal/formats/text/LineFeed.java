package org.invloc.internal.formats.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.apache.commons.io.IOUtils;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/**
 * Hands a parser one line at a time, and keeps the lines of the row that it is at. That shows what the parser does not
 * tell: which lines a quoted cell took, and whether it was ever closed.
 */
final class LineFeed extends Reader {
    private static final int FIRST_CAPACITY = 1 << 14;

    private final Reader in;
    private final boolean tabsAreBlanks;
    private final FileMessages messages;
    private char[] kept = new char[FIRST_CAPACITY];
    private int rowStart;
    private int handed;
    private int lineEnd;
    private int firstLineLength;
    private int filled;
    private long linesAbove;
    private int linesOfRow;
    private boolean exhausted;
    private boolean ranOut;

    LineFeed(Reader in, boolean tabsAreBlanks, FileMessages messages) {
        this.in = in;
        this.tabsAreBlanks = tabsAreBlanks;
        this.messages = messages;
    }

    /** Forgets the lines that were handed out. */
    void beginRow() {
        rowStart = handed;
        lineEnd = handed;
        linesAbove += linesOfRow;
        linesOfRow = 0;
        ranOut = false;
    }

    /** Returns the number of the row's first line. */
    long line() {
        return linesAbove + 1;
    }

    boolean spansLines() {
        return linesOfRow > 1;
    }

    /** Returns the row as it is written. */
    String row() {
        return new String(kept, rowStart, lineEnd - rowStart);
    }

    /** Tells whether the row went on past the end of the text, or past the limit on its length. */
    boolean ranOut() {
        return ranOut;
    }

    /** Returns the row's first line, and takes the others back to hand them out again. */
    String cutToFirstLine() {
        lineEnd = rowStart + firstLineLength;
        handed = lineEnd;
        linesOfRow = 1;
        return row();
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
        if (handed == lineEnd && !nextLine()) {
            ranOut = true;
            return -1;
        }
        int count = Math.min(length, lineEnd - handed);
        System.arraycopy(kept, handed, into, from, count);
        handed += count;
        return count;
    }

    private boolean nextLine() throws IOException {
        if (handed - rowStart > FileLimits.LINE_BYTES) {
            return false;
        }
        int end = findLineEnd();
        // One letter more is needed to tell CR from CRLF.
        while (end + 1 >= filled && !exhausted) {
            refill();
            end = findLineEnd();
        }
        if (end == filled) {
            return false;
        }
        end += kept[end] == '\r' && end + 1 < filled && kept[end + 1] == '\n' ? 1 : 0;
        // After a lone CR, the parser would look into the next line.
        kept[end] = '\n';
        lineEnd = end + 1;
        firstLineLength = linesOfRow++ == 0 ? lineEnd - rowStart : firstLineLength;
        return true;
    }

    private int findLineEnd() {
        int end = handed;
        while (end < filled && kept[end] != '\n' && kept[end] != '\r') {
            end++;
        }
        if (end - handed > FileLimits.LINE_BYTES) {
            throw messages.error(
                    "line " + (line() + linesOfRow),
                    "the row is longer than the limit of " + FileLimits.LINE_LENGTH
                            + ". Give one client on each line.");
        }
        return end;
    }

    /** Drops what lies before the row, and reads on. The last line gets a line end if it has none. */
    private void refill() throws IOException {
        filled -= rowStart;
        handed -= rowStart;
        lineEnd -= rowStart;
        System.arraycopy(kept, rowStart, kept, 0, filled);
        rowStart = 0;
        if (filled == kept.length) {
            kept = Arrays.copyOf(kept, filled + filled / 2);
        }
        int from = filled;
        filled += IOUtils.read(in, kept, from, kept.length - from);
        for (int at = from; tabsAreBlanks && at < filled; at++) {
            kept[at] = kept[at] == '\t' ? ' ' : kept[at];
        }
        exhausted = filled < kept.length;
        if (exhausted && filled > handed && kept[filled - 1] != '\n') {
            kept[filled++] = '\n';
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
