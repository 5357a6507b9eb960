package org.invloc.internal.roads.extract;

import com.graphhopper.util.shapes.BBox;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import org.invloc.api.InvalidInputException;
import org.invloc.api.spi.ByteInput;
import org.invloc.api.spi.Deadline;

/** A file of the form .osm.pbf whose blocks are whole. GraphHopper reads it twice, so any other input is copied to one. */
public final class Extract implements AutoCloseable {
    private final String name;
    private final Path file;
    private final boolean isCopy;
    private String digest = "";
    private Optional<BBox> bounds = Optional.empty();

    private Extract(String name, Path file, boolean isCopy) {
        this.name = name;
        this.file = file;
        this.isCopy = isCopy;
    }

    /**
     * Reads the input once.
     *
     * @throws InvalidInputException if it cannot be read, is of another form, or is damaged
     */
    public static Extract read(ByteInput input, Deadline deadline, Consumer<String> progress) {
        Optional<Path> own = input.file().filter(Files::isRegularFile);
        Extract extract = new Extract(input.name(), own.orElseGet(Extract::temporaryFile), own.isEmpty());
        try {
            extract.scan(input, deadline, progress);
            return extract;
        } catch (RuntimeException | Error e) {
            extract.close();
            throw e;
        }
    }

    private void scan(ByteInput input, Deadline deadline, Consumer<String> progress) {
        MessageDigest sha = sha256();
        try (InputStream in = new BufferedInputStream(input.open());
                OutputStream seen = new DigestOutputStream(copy(), sha)) {
            PbfBlocks blocks = new PbfBlocks(in, seen);
            if (!blocks.startLikeAnExtract()) {
                throw new InvalidInputException(name + " is no OpenStreetMap extract of the form .osm.pbf. Download"
                        + " one, or convert it, as with: osmium cat map.osm -o map.osm.pbf");
            }
            bounds = blocks.readHeader();
            while (blocks.skipData()) {
                deadline.check();
                progress.accept("Checking the extract: " + (blocks.bytesRead() >> 20) + " MB");
            }
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(name + ": there is no such file. Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(name + ": there is no permission to read it. Change its permissions.", e);
        } catch (IOException e) {
            deadline.check();
            throw unreadable(e);
        }
        digest = HexFormat.of().formatHex(sha.digest());
    }

    private OutputStream copy() throws IOException {
        return isCopy ? new BufferedOutputStream(Files.newOutputStream(file)) : OutputStream.nullOutputStream();
    }

    /** Returns the refusal of an extract whose reading failed. */
    InvalidInputException unreadable(Throwable fault) {
        return new InvalidInputException(
                name + " cannot be read (" + fault.getMessage()
                        + "). If it is damaged or cut short, download it again.",
                fault);
    }

    String name() {
        return name;
    }

    Path file() {
        return file;
    }

    /** Returns the SHA-256 of its bytes, in hexadecimal. */
    public String digest() {
        return digest;
    }

    /** Returns the box that its header says it covers. */
    Optional<BBox> bounds() {
        return bounds;
    }

    @Override
    public void close() {
        try {
            if (isCopy) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path temporaryFile() {
        try {
            return Files.createTempFile("invloc-", ".osm.pbf");
        } catch (IOException e) {
            throw new InvalidInputException(
                    "The extract cannot be copied to a temporary file (" + e.getMessage() + "). Give it as a file.", e);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java has it.", e);
        }
    }
}
