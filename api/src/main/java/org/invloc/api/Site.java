package org.invloc.api;

/** Where a facility can stand: a {@link Point}, a {@link Line}, or a kind that an objective brings along. */
public interface Site {
    /** Returns the numbers that define the site, as files and the command line give them. */
    Values coordinates();
}
