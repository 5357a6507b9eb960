package org.invloc.api;

/**
 * No set of the {@link Candidates} obeys the rules, or none that does can serve the clients. It is bad input for a
 * single question, and an answer for one that tries many rules, such as {@link Margins}.
 */
public final class NoSetException extends InvalidInputException {
    /** Takes the reason and a remedy, fit to show to the user as they are. */
    public NoSetException(String message) {
        super(message);
    }
}
