package org.invloc.formats.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.invloc.api.InvalidInputException;

/**
 * The file being read, with any gzip removed. Invloc implements it and closes the streams that it hands out, and later
 * releases may add methods. Not thread-safe.
 */
public interface FormatInput {
    /** Returns the first 64 KiB, or all of a shorter file. */
    byte[] start();

    /**
     * Returns all bytes. Ask once, and only after the file has been recognised.
     *
     * @throws IOException if they cannot be read
     */
    InputStream stream() throws IOException;

    /**
     * Returns the bytes as a file, in place of {@link #stream}. What was piped or gzipped is copied to a temporary one.
     *
     * @throws IOException if that fails
     */
    Path file() throws IOException;

    /**
     * Opens the file in the same folder whose name differs only in its extension, such as {@code dbf}, in any case.
     *
     * @throws IOException if there is one, but it cannot be read
     */
    Optional<InputStream> companion(String extension) throws IOException;

    /**
     * Returns the names of the files in a zip archive, or none if this is no zip archive.
     *
     * @throws IOException if the archive is damaged
     */
    List<String> entries() throws IOException;

    /**
     * Opens a file in a zip archive, by its name in any case. Its size and checksum are checked as it is read.
     *
     * @throws IOException if the archive is damaged
     */
    Optional<InputStream> entry(String name) throws IOException;

    /**
     * Returns the index of the sheet or layer to read: the one that the user chose, or else the only one.
     *
     * @throws InvalidInputException if the user's is not among them, or if there are several and the user chose none
     */
    int chooseSheet(List<String> names);

    /** Returns the encoding of text, if the user named one. */
    Optional<Charset> encoding();

    /** Returns an error to throw, which names the file and goes on with the message: "it has no points. Add some." */
    InvalidInputException error(String message);

    /** Adds a warning, worded like an {@link #error}. Only the first of each code is kept. */
    void warn(String code, String message);
}
