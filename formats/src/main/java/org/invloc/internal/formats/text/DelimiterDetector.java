package org.invloc.internal.formats.text;

import java.io.IOException;
import org.invloc.internal.formats.cells.FirstRows;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.TablePreview;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.TextInput;

/** Finds the delimiter by trying each on the start of the text. */
final class DelimiterDetector {
    /** In order of preference: a tab is hardly ever part of a cell, and a blank often is. */
    private static final byte[] CANDIDATES = {Dialect.NONE, '\t', ';', '|', ',', Dialect.BLANKS};

    private DelimiterDetector() {}

    /** Returns the delimiter that a first line such as {@code sep=;} declares, or {@link Dialect#DETECT}. */
    static byte declared(String start) {
        int at = start.startsWith("\"") ? 1 : 0;
        boolean declares = start.regionMatches(true, at, "sep=", 0, 4) && start.length() > at + 4;
        return declares && Dialect.canDelimit(start.charAt(at + 4)) ? (byte) start.charAt(at + 4) : Dialect.DETECT;
    }

    /** Prefers a delimiter that gives a known header, and then the one that gives the most numbers. */
    static byte detect(TextInput input, ReadOptions options) throws IOException {
        byte best = ',';
        TablePreview bestHead = null;
        for (byte candidate : CANDIDATES) {
            boolean possible =
                    candidate == Dialect.NONE ? !options.needsPlaces() : mayDelimit(candidate, input.start());
            // Blanks would swallow empty cells, so they never compete with a delimiter that finds the header.
            if (!possible || (candidate == Dialect.BLANKS && bestHead != null && bestHead.isRecognised())) {
                continue;
            }
            TablePreview head = new TablePreview(FirstRows.of(DelimitedRows.ofStart(input, candidate)), options);
            // Unless a header shows one column of weights, 7,5 is an id and a weight, since ids can be checked.
            boolean winsTies = bestHead != null
                    && best == Dialect.NONE
                    && (bestHead.header() == null || (head.isRecognised() && !options.weightsOnly()))
                    && candidate != options.dialect().decimal();
            if (bestHead == null || isBetter(head, bestHead, winsTies)) {
                best = candidate;
                bestHead = head;
            }
        }
        return best;
    }

    /** Blanks include tabs. A single column of points has no comma, but must not be split at its blanks. */
    private static boolean mayDelimit(byte candidate, String start) {
        return start.indexOf(candidate) >= 0
                || (candidate == Dialect.BLANKS && start.contains("\t"))
                || (candidate == ',' && start.contains("POINT"));
    }

    private static boolean isBetter(TablePreview head, TablePreview best, boolean winsTies) {
        double fit = head.fit();
        double bestFit = best.fit();
        // A title split at its blanks can look like a header, but then no numbers follow.
        if (head.isRecognised() != best.isRecognised()
                && (head.isRecognised() ? fit > 0 || bestFit == 0 : bestFit > 0 || fit == 0)) {
            return head.isRecognised();
        }
        return winsTies ? fit >= bestFit : fit > bestFit;
    }
}
