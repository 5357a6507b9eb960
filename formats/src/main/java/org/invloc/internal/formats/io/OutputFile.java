package org.invloc.internal.formats.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.invloc.api.InvalidInputException;

/**
 * A file that is replaced whole or not at all. Bytes go to a temporary file beside it, which {@link #commit} moves into
 * place, and which closing or the end of the JVM removes. Not thread-safe.
 */
public final class OutputFile implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Path destination;
    private final Path temporary;
    private final FileChannel channel;
    private final OutputStream stream;
    private final Thread cleaner = new Thread(this::discard, "invloc-output-cleaner");

    private OutputFile(Path destination) throws IOException {
        this.destination = destination;
        temporary = createBeside(destination);
        try {
            Runtime.getRuntime().addShutdownHook(cleaner);
            stream = Files.newOutputStream(temporary);
            channel = FileChannel.open(temporary, StandardOpenOption.WRITE);
            copyAttributes();
        } catch (IOException | RuntimeException e) {
            discard();
            throw e;
        }
    }

    /**
     * Makes sure that the file can be written, and leaves it as it is for now. A symbolic link is followed.
     *
     * @param file where the bytes will go
     * @param inputs files that must not be overwritten, under any of their names
     * @throws InvalidInputException if the file cannot be written, or is one of the inputs
     */
    public static OutputFile open(Path file, List<Path> inputs) {
        try {
            Path destination = followLinks(file.toAbsolutePath());
            if (exists(destination)) {
                requireReplaceable(file, inputs);
            } else if (!Files.isDirectory(destination.resolveSibling("."))) {
                throw refusal(file, "its folder does not exist. Create the folder, or choose another");
            }
            return new OutputFile(destination);
        } catch (AccessDeniedException e) {
            throw refusal(file, "there is no permission to write in its folder. Choose another folder");
        } catch (IOException e) {
            throw refusal(file, "it cannot be written" + FileMessages.reasonOf(e) + ". Choose another place");
        }
    }

    /** Tells whether two outputs would end up as one file. */
    public boolean replacesSameFileAs(OutputFile other) {
        return destination.normalize().equals(other.destination.normalize());
    }

    /** Returns the stream to the temporary file. It is not buffered, and need not be closed. */
    public OutputStream stream() {
        return stream;
    }

    /**
     * Puts what was written in the file's place, with the permissions of the file that it replaces and, where the system
     * allows it, with its owner and group. The bytes reach the disk first, or a power cut could leave an empty file.
     */
    public void commit() throws IOException {
        stream.close();
        // FileChannel refuses an interrupted thread, and the answer of an interrupted solve is to be written too.
        boolean interrupted = Thread.interrupted();
        try (channel) {
            channel.force(true);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Drops whatever was not committed. */
    @Override
    public void close() throws IOException {
        try (channel) {
            stream.close();
        } finally {
            discard();
            try {
                Runtime.getRuntime().removeShutdownHook(cleaner);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and finds nothing left to do.
            }
        }
    }

    private void discard() {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException e) {
            // Nobody is left to tell, and the destination is whole.
        }
    }

    private void copyAttributes() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view == null || !Files.exists(destination)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(destination, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only a member of the group may set it, and only root the owner. The file then belongs to its writer.
        }
    }

    /** Unlike {@code Files.createTempFile}, gives the permissions of an ordinary new file. */
    private static Path createBeside(Path destination) throws IOException {
        String name = ".invloc-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        return Files.createFile(destination.resolveSibling(name));
    }

    /** Unlike {@code Files.exists}, fails for a name that the file system cannot hold. */
    private static boolean exists(Path file) throws IOException {
        try {
            file.getFileSystem().provider().checkAccess(file);
            return true;
        } catch (NoSuchFileException absent) {
            return false;
        }
    }

    /** Unlike {@code toRealPath}, follows a link to a file that does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path path = file;
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static void requireReplaceable(Path file, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                throw refusal(file, "writing it would overwrite the input " + input + ". Choose another name");
            }
        }
        if (!Files.isRegularFile(file)) {
            throw refusal(file, "it is a " + (Files.isDirectory(file) ? "folder" : "device or pipe") + ". Name a file");
        }
        if (!Files.isWritable(file)) {
            throw refusal(file, "it is read-only. Make it writable, or choose another name");
        }
    }

    private static InvalidInputException refusal(Path file, String reason) {
        return new InvalidInputException(ControlCharacters.escape(file + ": " + reason + "."));
    }
}
