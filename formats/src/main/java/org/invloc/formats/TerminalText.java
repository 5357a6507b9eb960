package org.invloc.formats;

import org.invloc.internal.formats.Controls;

/** Keeps text from a user's file from steering a terminal. */
public final class TerminalText {
    private TerminalText() {}

    /**
     * Spells out control characters, line breaks and the marks that reorder text, each as a backslash, a {@code u} and
     * four hexadecimal digits. Doing so twice changes nothing more.
     */
    public static String safe(String text) {
        return Controls.escape(text);
    }
}
