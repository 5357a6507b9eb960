package org.invloc.internal.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Compares names by their spelling, and words the refusal of an unknown one. */
public final class Spelling {
    private Spelling() {}

    /** Lists the valid names, the nearest first. */
    public static String unknown(String what, String name, Collection<String> valid) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        List<String> nearestFirst = valid.stream()
                .sorted(Comparator.comparingInt(other -> edits(lowerCase, other)))
                .toList();
        return "The " + what + " \"" + name + "\" is unknown. "
                + (valid.isEmpty()
                        ? "None is installed: add a provider's jar to the class path."
                        : "Choose from: " + String.join(", ", nearestFirst) + ".");
    }

    /** Returns Levenshtein's distance. */
    public static int edits(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
