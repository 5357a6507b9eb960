package org.invloc.internal.formats.numbers;

/** How numbers are dressed up for people. */
public final class Typography {
    private static final String SPACES = "\u00A0\u2007\u2009\u202F\u3000\u200B\uFEFF";
    private static final String DASHES = "−–";
    private static final String SEPARATORS = ".,' ";

    private Typography() {}

    /** Replaces typographic spaces, minus signs and apostrophes, and full-width digits. */
    public static String toAscii(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < 0x80 ? letters[i] : toAscii(letters[i]);
        }
        return new String(letters).strip();
    }

    public static char toAscii(char letter) {
        if (letter >= '！' && letter <= '～') {
            return (char) (letter - '！' + '!');
        }
        if (SPACES.indexOf(letter) >= 0) {
            return ' ';
        }
        return DASHES.indexOf(letter) >= 0 ? '-' : letter == '’' ? '\'' : letter;
    }

    /**
     * Returns what separates the groups in 1,234,567.8, 1.234,5, 1 234, 1'234 or the Indian 12,34,567, or zero if the
     * text does not start with such groups.
     */
    public static char groupSeparator(String text) {
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int at = skipDigits(text, first);
        if (at == first || at > first + 3 || at == text.length() || text.charAt(first) == '0') {
            return 0;
        }
        char separator = text.charAt(at);
        int group = 3;
        while (at < text.length() && text.charAt(at) == separator) {
            if (group != 3 && !(group == 2 && separator == ',')) {
                return 0;
            }
            group = skipDigits(text, at + 1) - (at + 1);
            at += group + 1;
        }
        boolean onlyDecimalsFollow = at == text.length()
                || ((text.charAt(at) == '.' || text.charAt(at) == ',') && skipDigits(text, at + 1) == text.length());
        return SEPARATORS.indexOf(separator) >= 0 && group == 3 && onlyDecimalsFollow ? separator : 0;
    }

    static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
