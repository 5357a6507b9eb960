package org.invloc.internal.cli;

/** The exit codes. */
enum Exit {
    DONE(0),
    FAULT(1),
    BAD_INPUT(2),
    NO(3),
    LIMIT(4),
    /** What a shell reports for a program that a closed pipe has ended. */
    READER_LEFT(141);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
