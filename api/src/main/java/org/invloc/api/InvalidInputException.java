package org.invloc.api;

/**
 * Bad data or a setting that cannot work. The message names the place, the value and the remedy, with any {@linkplain
 * SettingNames settings} that would help.
 */
public sealed class InvalidInputException extends IllegalArgumentException permits NoSetException {
    /** Takes a message fit to show to the user as it is. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Takes a message fit to show to the user as it is, and the failure behind it. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
