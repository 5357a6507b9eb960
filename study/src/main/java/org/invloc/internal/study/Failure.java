package org.invloc.internal.study;

import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.ProviderException;

/**
 * Why a question got no answer, in the words that every front end gives.
 *
 * @param message names settings between backticks
 */
public record Failure(Cause cause, String message) {
    /** Whose matter it is. */
    public enum Cause {
        BAD_INPUT,
        LIMIT,
        PROVIDER,
        BUG
    }

    /** Explains what a study threw. */
    public static Failure of(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof InvalidInputException) {
            return new Failure(Cause.BAD_INPUT, message);
        }
        if (thrown instanceof LimitReachedException) {
            return new Failure(Cause.LIMIT, message + " Allow more with `time-limit`.");
        }
        if (thrown instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure(
                    Cause.LIMIT,
                    "The " + megabytes + " MB of memory that Java may use ran out. Give more, as in JAVA_OPTS=-Xmx"
                            + (megabytes / 256 + 1) + "g invloc …");
        }
        return thrown instanceof ProviderException
                ? new Failure(Cause.PROVIDER, message)
                : new Failure(
                        Cause.BUG,
                        "This is a bug. Please report it, with the command and the trace on standard error.");
    }
}
