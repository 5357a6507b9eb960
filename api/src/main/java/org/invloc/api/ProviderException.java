package org.invloc.api;

/** A provider failed, or gave an answer that did not pass the solver's checks. The message names it. */
public final class ProviderException extends RuntimeException {
    /** Reports a wrong answer. */
    public ProviderException(String message) {
        super(message);
    }

    /** Reports a failure. */
    public ProviderException(String message, Throwable cause) {
        super(message, cause);
    }
}
