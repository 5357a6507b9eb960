package org.invloc.internal.formats.xlsx;

import java.util.Locale;
import java.util.regex.Pattern;
import org.invloc.internal.formats.cells.Cells;

/** Tells from a cell's number format whether the spreadsheet shows it as a number, a percentage or a date. */
final class NumberFormats {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[(?![hms]+\\])[^\\]]*\\]|[\\\\_*].|general");
    private static final Pattern FRACTION_OF_SECOND = Pattern.compile("(s\\]?)[.,]0+");

    /** Days, months, years, hours and seconds, or a Japanese era or weekday, and no place for a digit. */
    private static final Pattern DATE_CODES = Pattern.compile("[^0#?]*([dmyhs]|ge|aaa)[^0#?]*");

    private static final int LONGEST_CODE = 255;

    private NumberFormats() {}

    static Cells.Kind ofCode(String code) {
        String start = code.substring(0, Math.min(code.length(), LONGEST_CODE)).toLowerCase(Locale.ROOT);
        String codes = LITERALS.matcher(start).replaceAll("");
        if (codes.contains("%")) {
            return Cells.Kind.PERCENTAGE;
        }
        boolean isDate = DATE_CODES
                .matcher(FRACTION_OF_SECOND.matcher(codes).replaceAll("$1"))
                .matches();
        return isDate ? Cells.Kind.DATE : Cells.Kind.NUMBER;
    }

    /** The numbers are those of ECMA-376, part 1, section 18.8.30, with its East Asian and Thai formats. */
    static Cells.Kind ofBuiltIn(long id) {
        if (id == 9 || id == 10 || id == 67 || id == 68) {
            return Cells.Kind.PERCENTAGE;
        }
        boolean western = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
        boolean eastAsian = (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        boolean thai = id >= 71 && id <= 81;
        return western || eastAsian || thai ? Cells.Kind.DATE : Cells.Kind.NUMBER;
    }
}
