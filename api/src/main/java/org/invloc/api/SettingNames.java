package org.invloc.api;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the settings that a message names as its remedy, so that a program can word them as its own users know them.
 *
 * <p>Every message of the library and of a provider writes a setting between backticks, with any value after a space:
 * {@code Use `keep-total`, or `cost quadratic`.} Text between double quotes is the user's own, and is left alone.
 */
public final class SettingNames {
    private static final Pattern QUOTED_OR_SETTING = Pattern.compile("\"[^\"]*\"|`([a-z][a-z0-9.-]*(?: [^`]+)?)`");

    private SettingNames() {}

    /** Returns the names of the settings in a message, in order and without their values. */
    public static List<String> in(String message) {
        return QUOTED_OR_SETTING
                .matcher(message)
                .results()
                .filter(match -> match.group(1) != null)
                .map(match -> match.group(1).split(" ", 2)[0])
                .distinct()
                .toList();
    }

    /**
     * Replaces each setting in a message.
     *
     * @param message an exception's message, a warning, an explanation or an objection
     * @param wording gets what stands between the backticks, such as {@code cost quadratic}
     */
    public static String reword(String message, UnaryOperator<String> wording) {
        return QUOTED_OR_SETTING
                .matcher(message)
                .replaceAll(match -> Matcher.quoteReplacement(
                        match.group(1) == null ? match.group() : wording.apply(match.group(1))));
    }
}
