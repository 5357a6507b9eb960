package org.invloc.internal.formats.io;

import java.util.function.Supplier;

/** How much a file may hold. Each limit is checked while reading, before memory or time is spent beyond it. */
public final class FileLimits {

    public static final int CLIENTS = 50_000_000;
    public static final int LINE_BYTES = 4 << 20;
    public static final String LINE_LENGTH = (LINE_BYTES >> 20) + " MiB";
    public static final int COLUMNS = 16_384;
    public static final int ID_BYTES = 2_000_000_000;
    public static final int NUMBER_LENGTH = 400;
    public static final int SHEETS = 1000;
    public static final int ZIP_ENTRIES = 100_000;
    public static final int MERGED_RANGES = 1_000_000;
    public static final int ARRAY_FORMULAS_TIMES_CELLS = 500_000_000;

    /** How much of a stream is copied to a temporary file, for a format that cannot be read from start to end. */
    public static final int COPIED_BYTES = 1 << 30;

    /** How deep JSON and XML may nest. */
    public static final int DEPTH = 64;

    /** Twice the rows of a worksheet, all of which some exports write. */
    public static final int SKIPPED_ROWS = 2_100_000;

    /** How many rows are searched for the header. */
    public static final int HEAD_ROWS = 100;

    public static final long UNPACKED_BYTES = 16L << 30;

    /** Real tables pack to a thirtieth at best, and a bomb to a thousandth. */
    public static final int UNPACKED_RATIO = 200;

    /** Up to this size, any ratio is harmless. */
    public static final int UNPACKED_FREELY = 16 << 20;

    private FileLimits() {}

    /** Takes how many rows were left out so far, and what they are, as in "rows on end are empty". */
    public static void checkSkipped(long count, String rows, Supplier<String> place, FileMessages messages) {
        if (count > SKIPPED_ROWS) {
            throw messages.error(
                    place.get(), "more than " + SKIPPED_ROWS + " " + rows + ", which is the limit. Remove them.");
        }
    }

    public static void checkUnpacked(long unpacked, long packed, FileMessages messages) {
        if (unpacked > UNPACKED_BYTES) {
            throw messages.error("it unpacks to more than the limit of " + (UNPACKED_BYTES >> 30)
                    + " GiB. Remove the columns that are not needed.");
        }
        if (unpacked > UNPACKED_FREELY && unpacked / UNPACKED_RATIO > packed) {
            throw messages.error(
                    "it unpacks to more than " + UNPACKED_RATIO
                            + " times its size, which is the limit. If it is a real table, unpack it, or give it as plain CSV.");
        }
    }
}
