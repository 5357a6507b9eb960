package org.invloc.api.spi;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Bytes that the user hands to a provider: a file, an upload, or a stream that can be read only once. */
public interface ByteInput {
    /** Returns the name for messages. */
    String name();

    /** Returns the path, if this is a file. */
    Optional<Path> file();

    /** Opens the bytes. The caller closes the stream. */
    InputStream open() throws IOException;
}
