package org.invloc.internal.formats.io;

/** Keeps a spreadsheet from running text as a formula, by the apostrophe that OWASP recommends. */
public final class FormulaEscaping {
    private static final String TRIGGERS = "=+-@\t\r\n＝＋－＠";

    private FormulaEscaping() {}

    public static String defuse(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** Strips blanks and any guarding apostrophe, so that an id still matches after it was written and read. */
    public static String plain(String text) {
        int from = 0;
        while (from < text.length() && text.charAt(from) == '\'') {
            from++;
        }
        String rest = text.substring(from);
        return (isFormula(rest) ? rest : text).strip();
    }

    private static boolean isFormula(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() && TRIGGERS.indexOf(text.charAt(at)) >= 0;
    }
}
