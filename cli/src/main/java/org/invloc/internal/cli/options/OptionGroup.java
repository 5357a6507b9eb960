package org.invloc.internal.cli.options;

/** The sections of the help, in order. A command mostly takes whole sections. */
enum OptionGroup {
    TARGET("The target"),
    QUESTION("The question"),
    CANDIDATES("Candidate sites"),
    PROBLEM("The problem"),
    CHANGES("The allowed changes"),
    MOVES("The allowed moves"),
    METHOD("The method"),
    READING("Reading"),
    WRITING("Writing"),
    SETUP("Setup");

    private final String heading;

    OptionGroup(String heading) {
        this.heading = heading;
    }

    String heading() {
        return heading;
    }
}
