package org.invloc.internal.formats.header;

import org.invloc.internal.api.Spelling;
import org.invloc.internal.formats.numbers.Typography;

/** Compares the names of columns as people do. */
public final class ColumnNames {
    public static final int MOST_SLIPS = 2;

    private ColumnNames() {}

    /** Returns the letters and digits, in lower case. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (Character.isLetterOrDigit(letter)) {
                key.append(Character.toLowerCase(Typography.toAscii(letter)));
            }
        }
        return key.toString();
    }

    /** Returns the key of what comes before a bracket, as in "Demand (kg)". */
    public static String keyWithoutUnit(String name) {
        for (int i = 1; i < name.length(); i++) {
            if ("([（".indexOf(name.charAt(i)) >= 0) {
                return key(name.substring(0, i));
            }
        }
        return key(name);
    }

    /** Returns by how many slips of the finger a key misses the wanted one, as far as that is few; none if it holds it. */
    public static int slips(String key, String wanted) {
        if (key.contains(wanted)) {
            return 0;
        }
        return Math.abs(key.length() - wanted.length()) > MOST_SLIPS ? MOST_SLIPS + 1 : Spelling.edits(key, wanted);
    }
}
