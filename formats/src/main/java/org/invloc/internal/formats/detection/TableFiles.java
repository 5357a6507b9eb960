package org.invloc.internal.formats.detection;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.io.function.IOFunction;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.LimitedGzipStream;
import org.invloc.internal.formats.io.PeekedInput;
import org.invloc.internal.formats.io.Sightings;
import org.jspecify.annotations.Nullable;

/** Opens files and streams, removes any gzip, and turns a failure to read into an error that names the file. */
public final class TableFiles {

    private TableFiles() {}

    /** Reads clients, sites or weights, in whichever format recognises the file. */
    public static ClientTable read(NamedInput input, ReadOptions options) {
        return read(input, options, sightings -> {});
    }

    /** Reads a file, and then tells what was seen of it, even if it was refused. */
    public static ClientTable read(NamedInput input, ReadOptions options, Consumer<Sightings> seen) {
        FormatCatalog formats = FormatCatalog.load(options.classLoader());
        return open(input, options, file -> {
            try {
                return formats.read(file);
            } finally {
                seen.accept(file.messages().sightings());
            }
        });
    }

    public static <T> T open(NamedInput input, ReadOptions options, IOFunction<OpenFile, T> reading) {
        FileMessages messages = new FileMessages(input.name());
        if (input.file().filter(Files::isDirectory).isPresent()) {
            throw messages.error("it is a folder. Name a file.");
        }
        try (InputStream in = input.open()) {
            return unpack(in, input.file().filter(Files::isRegularFile).orElse(null), options, messages, reading);
        } catch (IOException e) {
            throw messages.unreadable(e);
        }
    }

    private static <T> T unpack(
            InputStream in,
            @Nullable Path path,
            ReadOptions options,
            FileMessages messages,
            IOFunction<OpenFile, T> reading)
            throws IOException {
        PeekedInput bytes = new PeekedInput(in);
        if (!bytes.startsWith(0x1F, 0x8B)) {
            try (OpenFile file = new OpenFile(bytes, path, options, messages)) {
                return reading.apply(file);
            }
        }
        try (InputStream unpacked = new LimitedGzipStream(bytes.stream(), messages);
                OpenFile file = new OpenFile(new PeekedInput(unpacked), null, options, messages)) {
            T content = reading.apply(file);
            // The checksum comes last, and a format may end before the bytes do.
            unpacked.transferTo(OutputStream.nullOutputStream());
            return content;
        }
    }
}
