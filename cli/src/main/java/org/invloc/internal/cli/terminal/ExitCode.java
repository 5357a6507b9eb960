package org.invloc.internal.cli.terminal;

import org.invloc.api.Status;
import org.invloc.internal.study.Failure;

/** The exit codes. */
public enum ExitCode {
    DONE(0),
    FAULT(1),
    BAD_INPUT(2),
    NO(3),
    LIMIT(4),
    /** As a shell reports a program that Ctrl-C has ended. */
    INTERRUPTED(130),
    /** What a shell reports for a program that a closed pipe has ended. */
    READER_LEFT(141);

    private final int code;

    ExitCode(int code) {
        this.code = code;
    }

    public static ExitCode of(Failure.Cause cause) {
        return switch (cause) {
            case BAD_INPUT -> BAD_INPUT;
            case LIMIT -> LIMIT;
            case PROVIDER, BUG -> FAULT;
        };
    }

    public static ExitCode of(Status status) {
        return switch (status) {
            case OPTIMAL, APPROXIMATE -> DONE;
            case INFEASIBLE -> NO;
            case LIMIT -> LIMIT;
        };
    }

    public int code() {
        return code;
    }
}
