package org.invloc.formats;

import java.nio.file.Path;
import java.util.Locale;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.io.ControlCharacters;
import org.invloc.internal.formats.output.XlsxWriter;

/** The kinds of file that answers are written as. All hold numbers at full precision. */
public enum OutputFormat {
    /** One object with the whole answer. */
    JSON,
    /** A table with a header, commas and decimal points. */
    CSV,
    /** A feature collection, with the rest of the answer in its member {@code invloc}. */
    GEOJSON,
    /** A workbook, with the answer, the clients and the sites on sheets of their own. */
    XLSX;

    /** Tells whether it has rows, which keep the input's other columns. */
    public boolean hasRows() {
        return this != JSON;
    }

    /**
     * Checks that a table of so many rows can be written.
     *
     * @throws InvalidInputException if it cannot
     */
    public void requireRoom(int rows) {
        if (this == XLSX) {
            XlsxWriter.requireRoom(rows);
        }
    }

    /**
     * Returns the format that the file's extension names, in any case.
     *
     * @throws InvalidInputException if it names none
     */
    public static OutputFormat of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        for (OutputFormat format : values()) {
            if (name.endsWith("." + format.name())) {
                return format;
            }
        }
        throw new InvalidInputException(ControlCharacters.escape(file.toString())
                + ": the name does not say which format to write. End it with .csv, .json, .geojson or .xlsx.");
    }
}
