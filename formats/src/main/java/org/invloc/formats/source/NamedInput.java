package org.invloc.formats.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.invloc.api.spi.ByteInput;
import org.jspecify.annotations.Nullable;

/** Bytes to read, and the name that stands for them in messages. Only a file has companions, as a shapefile needs. */
public final class NamedInput implements ByteInput {

    private final String name;
    private final @Nullable Path file;
    private final IOSupplier<InputStream> opener;

    private NamedInput(String name, @Nullable Path file, IOSupplier<InputStream> opener) {
        this.name = name;
        this.file = file;
        this.opener = opener;
    }

    /** Stands for a file, with the companions in its folder. */
    public static NamedInput of(Path file) {
        return new NamedInput(file.toString(), file, () -> Files.newInputStream(file));
    }

    /** Stands for bytes, which are not copied and must not change. Any number of threads may read them. */
    public static NamedInput of(String name, byte[] bytes) {
        return new NamedInput(name, null, () -> new ByteArrayInputStream(bytes));
    }

    /** Stands for a stream, which is read once and left open. */
    public static NamedInput of(String name, InputStream stream) {
        return new NamedInput(name, null, () -> CloseShieldInputStream.wrap(stream));
    }

    @Override
    public String name() {
        return name;
    }

    /** Returns the name without a file's folder. */
    public String shortName() {
        return file == null ? name : file.toFile().getName();
    }

    @Override
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    @Override
    public InputStream open() throws IOException {
        return opener.get();
    }

    /** Returns the name. */
    @Override
    public String toString() {
        return name;
    }
}
