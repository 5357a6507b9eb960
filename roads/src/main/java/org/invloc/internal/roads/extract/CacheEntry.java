package org.invloc.internal.roads.extract;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.invloc.api.spi.Deadline;

/**
 * The folder that holds one import. It counts only while its seal, which is written last, has the checksums of its
 * files. So an import that was killed, or damaged later, is made again. A sealed folder never changes, and needs no lock.
 */
record CacheEntry(Path folder, Deadline deadline, Consumer<String> progress) {
    private static final String SEAL = "seal";
    private static final String LOCK = "lock";

    /** A file's lock keeps out other processes only, and closing any of this one's channels to the file frees it. */
    private static final ReentrantLock WRITER = new ReentrantLock();

    /**
     * Opens the import, which the first to ask makes while any others wait.
     *
     * @param loadOrImport loads what a folder holds, and imports into an empty one
     * @return nothing if the cache cannot be used here, as on a disk that is full or read-only
     */
    <T> Optional<T> open(Function<Path, T> loadOrImport) {
        try {
            return Optional.of(isSealed() ? loadOrImport.apply(folder) : fill(loadOrImport));
        } catch (IOException | UncheckedIOException e) {
            deadline.check();
            return Optional.empty();
        }
    }

    private <T> T fill(Function<Path, T> loadOrImport) throws IOException {
        while (!WRITER.tryLock()) {
            pause();
        }
        try (FileChannel lock = FileChannel.open(Files.createDirectories(folder).resolve(LOCK), CREATE, WRITE)) {
            while (lock.tryLock() == null) {
                pause();
            }
            if (isSealed()) {
                return loadOrImport.apply(folder);
            }
            Files.deleteIfExists(folder.resolve(SEAL));
            for (Path left : content()) {
                Files.delete(left);
            }
            T imported = loadOrImport.apply(folder);
            Files.writeString(folder.resolve(SEAL), checksums());
            return imported;
        } finally {
            WRITER.unlock();
        }
    }

    private void pause() {
        progress.accept("Waiting for another import of roads");
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
        deadline.check();
    }

    private boolean isSealed() {
        try {
            return Files.readString(folder.resolve(SEAL)).equals(checksums());
        } catch (IOException e) {
            return false;
        }
    }

    private String checksums() throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Path file : content()) {
            CRC32C checksum = new CRC32C();
            try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
                long size = in.transferTo(OutputStream.nullOutputStream());
                lines.append(file.getFileName() + " " + size + " " + checksum.getValue() + "\n");
            }
        }
        return lines.append("sealed\n").toString();
    }

    private List<Path> content() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.endsWith(SEAL) && !file.endsWith(LOCK))
                    .sorted()
                    .toList();
        }
    }
}
