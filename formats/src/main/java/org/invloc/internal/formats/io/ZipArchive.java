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
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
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
    public @Nullable InputStream open(String name) throws IOException {
        ZipEntry entry = entries.get(key(name));
        return entry == null
                ? null
                : new CheckedEntry(entry, new CheckedInputStream(zip.getInputStream(entry), new CRC32()));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    /** Trusts none of the sizes that the archive declares, and checks the checksum, which {@link ZipFile} does not. */
    private final class CheckedEntry extends ProxyInputStream {
        private final CheckedInputStream summed;
        private final ZipEntry entry;
        private final long packed;
        private long unpacked;

        CheckedEntry(ZipEntry entry, CheckedInputStream summed) {
            super(summed);
            this.summed = summed;
            this.entry = entry;
            packed = Math.min(entry.getCompressedSize(), zipBytes);
            FileLimits.checkUnpacked(entry.getSize(), packed, messages);
        }

        @Override
        protected void afterRead(int count) throws IOException {
            if (count < 0 && summed.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException("the checksum of " + FileMessages.quote(entry.getName()) + " is wrong");
            }
            unpacked += Math.max(count, 0);
            FileLimits.checkUnpacked(unpacked, packed, messages);
        }
    }
}
