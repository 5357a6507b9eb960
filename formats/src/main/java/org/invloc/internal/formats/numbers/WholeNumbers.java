package org.invloc.internal.formats.numbers;

/** Reads counts and indices. */
public final class WholeNumbers {
    private static final int MOST_DIGITS = 15;

    private WholeNumbers() {}

    /** Data frames turn the id 7 into 7.0. Returns any other text as it is. */
    public static String withoutPointZero(String id) {
        String stem = id.endsWith(".0") ? id.substring(0, id.length() - 2) : "";
        return parse(stem) >= 0 ? stem : id;
    }

    /** Returns the number that the text spells in digits alone, or -1. */
    public static long parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return -1;
            }
        }
        return text.isEmpty() || text.length() > MOST_DIGITS ? -1 : Long.parseLong(text);
    }
}
