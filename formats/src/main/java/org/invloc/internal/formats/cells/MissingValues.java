package org.invloc.internal.formats.cells;

import java.util.Locale;
import java.util.Set;
import org.invloc.internal.formats.numbers.Typography;

/** The ways in which programs and people say that a cell has no value. */
public final class MissingValues {
    private static final Set<String> MARKS = Set.of(
            "",
            "na",
            "n/a",
            "n.a.",
            "#n/a",
            "<na>",
            "nan",
            "null",
            "(null)",
            "\\n",
            "none",
            "missing",
            "unknown",
            "not found",
            "-",
            "--",
            "—",
            ".",
            "?",
            ",",
            "point empty",
            "[]",
            "[null, null]",
            "nan, nan");

    private MissingValues() {}

    public static boolean isMissing(String text) {
        return MARKS.contains(Typography.toAscii(text).toLowerCase(Locale.ROOT));
    }
}
