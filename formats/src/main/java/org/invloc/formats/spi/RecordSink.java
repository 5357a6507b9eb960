package org.invloc.formats.spi;

import java.util.List;
import org.invloc.api.InvalidInputException;

/**
 * Takes the records of a file, one cell at a time. Invloc implements it, and later releases may add methods. A column
 * that a record does not mention is empty there. Each method may throw {@link InvalidInputException}, which a format
 * lets pass.
 */
public interface RecordSink {
    /** Tells whether a column's cells may matter, so that a format need not decode the others. The answer may change. */
    boolean wants(String column);

    /** Sets a cell to text. It may spell a number or a coordinate in any of the ways that a CSV may. */
    void text(String column, String value);

    /** Sets a cell to a number. */
    void number(String column, double value);

    /**
     * Sets the record's place, in a format that has geometries. No column is then taken for a coordinate.
     *
     * @param x the easting or longitude, or NaN if this record has no place
     * @param y the northing or latitude
     */
    void point(double x, double y);

    /**
     * Sets the record's place from a geometry, in place of {@link #point}. A polygon stands at its centroid, unless
     * columns give a place. Lines and several points are refused.
     */
    void geometry(byte[] wellKnownBinary);

    /** Ends the record, and starts the next. */
    void endRecord();

    /**
     * Takes the next row of a grid, such as a sheet, in place of records. Invloc finds the header, and skips titles,
     * totals and notes. Pass empty rows too.
     */
    void row(List<String> cells);

    /** Says whether the points are degrees or lie in a plane. Unless told, Invloc treats them as columns x and y. */
    void geographic(boolean inDegrees);

    /**
     * Names the system of the places, in place of {@link #geographic}.
     *
     * @param definition well-known text, or a name such as {@code EPSG:32632}; empty if it is not known
     */
    void referenceSystem(String definition);
}
