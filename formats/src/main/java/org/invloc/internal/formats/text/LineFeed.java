package org.invloc.internal.formats.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.apache.commons.io.input.ProxyReader;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/**
 * Hands a parser one line at a time, and keeps the lines of the row that it is at. That shows what the parser does not
 * tell: which lines a quoted cell took, and whether it was ever closed.
 */
final class LineFeed extends Reader {
    private static final int BUFFER = 1 << 13;

    private final BufferedReader in;
    private final boolean tabsAreBlanks;
    private final StringBuilder kept = new StringBuilder();
    private int rowStart;
    private int handed;
    private int lineEnd;
    private long linesAbove;
    private int linesOfRow;
    private int lettersOfLine;
    private boolean ranOut;

    LineFeed(Reader text, boolean tabsAreBlanks, FileMessages messages) {
        this.tabsAreBlanks = tabsAreBlanks;
        Reader limited = new ProxyReader(text) {
            @Override
            protected void afterRead(int count) {
                lettersOfLine += count;
                if (lettersOfLine > FileLimits.LINE_BYTES + BUFFER) {
                    throw messages.error(
                            "line " + (line() + linesOfRow),
                            "the row is longer than the limit of " + (FileLimits.LINE_BYTES >> 20)
                                    + " MiB. Give one client on each line.");
                }
            }
        };
        in = new BufferedReader(limited, BUFFER);
    }

    /** Forgets the lines that were handed out. */
    void beginRow() {
        if (2 * handed >= kept.length()) {
            kept.delete(0, handed);
            handed = 0;
        }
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
        return kept.substring(rowStart, lineEnd);
    }

    /** Tells whether the row went on past the end of the text, or past the limit on its length. */
    boolean ranOut() {
        return ranOut;
    }

    /** Returns the row's first line, and takes the others back to hand them out again. */
    String cutToFirstLine() {
        handed = kept.indexOf("\n", rowStart) + 1;
        linesOfRow = 1;
        return kept.substring(rowStart, handed - 1);
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
        if (handed == lineEnd && !nextLine()) {
            ranOut = true;
            return -1;
        }
        int count = Math.min(length, lineEnd - handed);
        kept.getChars(handed, handed + count, into, from);
        handed += count;
        return count;
    }

    private boolean nextLine() throws IOException {
        if (handed - rowStart > FileLimits.LINE_BYTES) {
            return false;
        }
        if (handed == kept.length()) {
            lettersOfLine = 0;
            String line = in.readLine();
            if (line == null) {
                return false;
            }
            kept.append(tabsAreBlanks ? line.replace('\t', ' ') : line).append('\n');
        }
        lineEnd = kept.indexOf("\n", handed) + 1;
        linesOfRow++;
        return true;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
