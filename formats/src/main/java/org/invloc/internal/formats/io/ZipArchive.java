package org.invloc.internal.formats.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip archive whose entries are held to the {@link FileLimits} while they are unpacked. Names are compared without case. */
public final class ZipArchive implements Closeable {
    private final ZipFile zip;
    private final long zipBytes;
    private final FileMessages messages;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

    public ZipArchive(Path file, FileMessages messages) throws IOException {
        this.messages = messages;
        zipBytes = Files.size(file);
        // Names that are not marked as UTF-8 may be in any code page, and in this one none is malformed.
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        if (zip.size() > FileLimits.ZIP_ENTRIES) {
            zip.close();
            throw messages.error("the archive holds more than the limit of " + FileLimits.ZIP_ENTRIES
                    + " files. Unpack the one that is needed.");
        }
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (!entry.isDirectory()) {
                entries.putIfAbsent(key(entry.getName()), entry);
            }
        }
    }

    public List<String> names() {
        return entries.values().stream().map(ZipEntry::getName).toList();
    }

    public boolean has(String name) {
        return entries.containsKey(key(name));
    }

    /** Opens an entry, or returns null if there is none of that name. Closing the archive closes it. */
    public @Nullable CountingInputStream open(String name) throws IOException {
        ZipEntry entry = entries.get(key(name));
        return entry == null ? null : new CheckedEntry(entry, zip.getInputStream(entry));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    /** Trusts none of the sizes that the archive declares, and checks the checksum, which {@link ZipFile} does not. */
    private final class CheckedEntry extends CountingInputStream {
        private final CRC32 checksum = new CRC32();
        private final ZipEntry entry;
        private final long packed;
        private final InputStream unpacked;

        CheckedEntry(ZipEntry entry, InputStream unpacked) {
            super(unpacked);
            this.unpacked = unpacked;
            this.entry = entry;
            packed = Math.min(entry.getCompressedSize(), zipBytes);
            FileLimits.checkUnpacked(entry.getSize(), packed, messages);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            int read = super.read(into, from, length);
            checksum.update(into, from, Math.max(read, 0));
            if (read < 0 && checksum.getValue() != entry.getCrc()) {
                throw new IOException("the checksum of " + FileMessages.quote(entry.getName()) + " is wrong");
            }
            FileLimits.checkUnpacked(count(), packed, messages);
            return read;
        }

        @Override
        public void close() throws IOException {
            unpacked.close();
        }
    }
}
