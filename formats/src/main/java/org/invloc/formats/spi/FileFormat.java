package org.invloc.formats.spi;

import java.io.IOException;

/**
 * A format in which clients may come. It recognises its files and delivers named columns. Invloc gives the columns their
 * roles, reads and checks the numbers, and words the errors, as it does for a CSV.
 *
 * <p>Name the class in {@code META-INF/services/org.invloc.formats.spi.FileFormat}. Such formats are asked before the
 * built-in ones. A format is stateless, thread-safe and cheap to construct, so it loads its libraries only in {@link
 * #read}.
 */
public interface FileFormat {
    /** Returns a short name in lower case, such as {@code shapefile}. */
    String id();

    /** Returns one line on what it reads. */
    String description();

    /**
     * Tells whether a file is in this format, from its {@link FormatInput#start} or its {@link FormatInput#entries}.
     *
     * @throws IOException if the file cannot be read
     */
    boolean recognises(FormatInput input) throws IOException;

    /**
     * Delivers one record for each client of a file that was recognised.
     *
     * @throws IOException if the file cannot be read, or is damaged
     */
    void read(FormatInput input, RecordSink records) throws IOException;
}
