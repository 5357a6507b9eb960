package org.invloc.internal.formats.rows;

import java.util.BitSet;
import org.invloc.internal.formats.header.ColumnNames;
import org.jspecify.annotations.Nullable;

/** What a row calls itself when it sums up the others. */
enum SummaryLabel {
    SUM("total totals grandtotal subtotal sum summe gesamt insgesamt totale totaal suma somme"),
    MEAN("average averages avg mean centroid durchschnitt mittelwert moyenne promedio gemiddelde"),
    /** These are people's and towns' names too, so they raise a doubt only in the last row. */
    OTHER("median min minimum max maximum count stdev std");

    private static final int AFFIX = 3;
    private static final int LOWER_CASE = 0x20;
    private static final int LETTER_BITS = 5;
    private static final BitSet PREFIXES = affixes(false);
    private static final BitSet SUFFIXES = affixes(true);

    private final String words;

    SummaryLabel(String words) {
        this.words = " " + words + " ";
    }

    /** Returns the label that is the whole text, apart from anything in brackets, or null. */
    static @Nullable SummaryLabel of(String text) {
        String word = " " + ColumnNames.keyWithoutUnit(text) + " ";
        for (SummaryLabel label : values()) {
            if (label.words.contains(word)) {
                return label;
            }
        }
        return null;
    }

    /** Also finds a sum or a mean with one more word, as in "North Total" or "Average demand". */
    static @Nullable SummaryLabel within(String text) {
        return ColumnNames.words(text).size() == 2 ? mentioned(text) : of(text);
    }

    /** Also finds a sum or a mean among any number of words, as in "Average of all stores". */
    static @Nullable SummaryLabel mentioned(String text) {
        SummaryLabel label = of(text);
        for (String word : ColumnNames.words(text)) {
            label = label != null || of(word) == OTHER ? label : of(word);
        }
        return label;
    }

    /** Tells from three letters whether a cell may start or end with a label, so that a million ids need not be split into words. */
    static boolean mayHold(String text) {
        return text.length() >= AFFIX
                && (PREFIXES.get(hash(text, 0)) || SUFFIXES.get(hash(text, text.length() - AFFIX)));
    }

    private static BitSet affixes(boolean atEnd) {
        BitSet affixes = new BitSet();
        for (SummaryLabel label : values()) {
            for (String word : label.words.strip().split(" ", -1)) {
                affixes.set(hash(word, atEnd ? word.length() - AFFIX : 0));
            }
        }
        return affixes;
    }

    /** Packs three letters in either case. Anything below the letters, such as a digit, gives zero. */
    private static int hash(String text, int from) {
        int hash = 0;
        for (int at = from; at < from + AFFIX; at++) {
            if (text.charAt(at) < 'A') {
                return 0;
            }
            hash = (hash << LETTER_BITS) | (text.charAt(at) % LOWER_CASE);
        }
        return hash;
    }
}
