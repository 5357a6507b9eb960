package org.invloc.internal.formats.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.spi.FileFormat;
import org.invloc.formats.spi.FormatInput;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.PeekedInput;
import org.invloc.internal.formats.io.TextInput;
import org.invloc.internal.formats.io.ZipArchive;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.invloc.internal.formats.rows.PlaceChecks;
import org.jspecify.annotations.Nullable;

/** A file or stream while it is read: its bytes, the user's options, and the messages about it. */
public final class OpenFile implements FormatInput, Closeable {
    private static final Pattern OWN_HEADER = Pattern.compile("id,(?:x,y,|lon,lat,)?(weight|opening_cost),new_\\1,");

    private final PeekedInput bytes;
    private final @Nullable Path path;
    private final ReadOptions options;
    private final FileMessages messages;
    private final List<Closeable> opened = new ArrayList<>();
    private @Nullable Path copy;
    private @Nullable TextInput text;
    private @Nullable ZipArchive archive;
    private @Nullable ClientTable delivered;
    private boolean sheetWasAsked;

    /** Takes the path at which the very same bytes lie, or null if they were piped or gzipped. */
    public OpenFile(PeekedInput bytes, @Nullable Path path, ReadOptions options, FileMessages messages) {
        this.bytes = bytes;
        this.path = path;
        this.options = options.weightsOnly() && isOwnOutput(bytes.start()) ? options.forOwnOutput() : options;
        this.messages = messages;
    }

    public ReadOptions options() {
        return options;
    }

    public FileMessages messages() {
        return messages;
    }

    public boolean isZip() {
        return bytes.startsWith('P', 'K', 3, 4);
    }

    /** Tells whether this is one of Microsoft's compound files, as an old workbook or one with a password is. */
    public boolean isCompoundFile() {
        return bytes.startsWith(0xD0, 0xCF, 0x11, 0xE0);
    }

    /** Returns the content as text, in place of {@link #stream}. */
    public TextInput text() throws IOException {
        if (text == null) {
            text = new TextInput(bytes, options.dialect().encoding(), messages);
        }
        return text;
    }

    /** Counts the lines of a file on disk, which is far quicker than reading them. Of other input it cannot tell. */
    public boolean hasMoreLinesThan(int most) throws IOException {
        if (path == null || Files.size(path) <= most) {
            return false;
        }
        try (InputStream raw = Files.newInputStream(path)) {
            byte[] block = new byte[1 << 16];
            long lines = 0;
            for (int length = raw.read(block); length >= 0 && lines <= most; length = raw.read(block)) {
                for (int k = 0; k < length; k++) {
                    lines += block[k] == '\n' ? 1 : 0;
                }
            }
            return lines > most;
        }
    }

    public ZipArchive archive() throws IOException {
        if (archive == null) {
            archive = closedLater(new ZipArchive(file(), messages));
        }
        return archive;
    }

    /** Returns the index of the sheet that the user chose, by its name or number, or -1 if the choice is left open. */
    public int chosenSheet(List<String> names) {
        sheetWasAsked = true;
        messages.sightings().sawSheets(names);
        String name = options.sheet();
        if (name == null) {
            return -1;
        }
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).strip().equalsIgnoreCase(name.strip())) {
                return i;
            }
        }
        long number = WholeNumbers.parse(name);
        if (number >= 1 && number <= names.size()) {
            return (int) number - 1;
        }
        // The name may have been meant for the clients, or for another file of sites.
        if (options.weightsOnly() || (options.purpose() == ReadOptions.Purpose.SITES && names.size() == 1)) {
            return -1;
        }
        throw error("there is no " + FileMessages.quote(name) + " for " + options.sheetOption() + ". Choose among "
                + FileMessages.list(names) + ".");
    }

    /** Returns the refusal to guess among sheets, layers or lists. */
    public InvalidInputException unclearSheet(List<String> names) {
        return error("it is not clear which of " + FileMessages.list(names) + " to read. "
                + (options.weightsOnly()
                        ? "Save the weights in a file of their own."
                        : "Name one with " + options.sheetOption() + "."));
    }

    /** Has the format read the file, and returns what it delivered. */
    public ClientTable readAs(FileFormat format) throws IOException {
        RecordReceiver records = new RecordReceiver(options, messages);
        format.read(this, records);
        if (options.sheet() != null && !sheetWasAsked && options.purpose() == ReadOptions.Purpose.CLIENTS) {
            warn("unused-option", "this file has no sheets or layers, so `sheet` does not apply to it.");
        }
        ClientTable table = delivered != null ? delivered : records.finish();
        PlaceChecks.removeFailedGeocodes(table, options);
        return table;
    }

    void deliver(ClientTable table) {
        delivered = table;
    }

    @Override
    public byte[] start() {
        return bytes.start().getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public InputStream stream() throws IOException {
        return copy == null ? bytes.stream() : closedLater(Files.newInputStream(copy));
    }

    @Override
    public Path file() throws IOException {
        if (path != null && path.getFileSystem().equals(FileSystems.getDefault())) {
            return path;
        }
        if (copy == null) {
            copy = Files.createTempFile("invloc-", ".tmp");
            copyTo(copy);
        }
        return copy;
    }

    @Override
    public Optional<InputStream> companion(String extension) throws IOException {
        if (path == null) {
            return Optional.empty();
        }
        String name = String.valueOf(path.getFileName());
        String stem = name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
        Path companion = path.resolveSibling(stem + "." + extension);
        if (!Files.isRegularFile(companion)) {
            try (Stream<Path> folder = Files.list(path.toAbsolutePath().resolveSibling("."))) {
                companion = folder.filter(
                                file -> String.valueOf(file.getFileName()).equalsIgnoreCase(stem + "." + extension))
                        .filter(Files::isRegularFile)
                        // Of names that differ only in case, that with the very same stem belongs to this file.
                        .max(Comparator.comparing(
                                file -> String.valueOf(file.getFileName()).startsWith(stem)))
                        .orElse(null);
            }
        }
        return companion == null ? Optional.empty() : Optional.of(closedLater(Files.newInputStream(companion)));
    }

    @Override
    public List<String> entries() throws IOException {
        return isZip() ? archive().names() : List.of();
    }

    @Override
    public Optional<InputStream> entry(String name) throws IOException {
        return Optional.ofNullable(isZip() ? archive().open(name) : null);
    }

    @Override
    public int chooseSheet(List<String> names) {
        int chosen = chosenSheet(names);
        if (chosen < 0 && names.size() > 1) {
            throw unclearSheet(names);
        }
        int sheet = Math.max(chosen, 0);
        messages.sightings().readSheet(sheet);
        return sheet;
    }

    @Override
    public Optional<Charset> encoding() {
        return Optional.ofNullable(options.dialect().encoding());
    }

    @Override
    public InvalidInputException error(String message) {
        return messages.error(message);
    }

    @Override
    public void warn(String code, String message) {
        messages.warn(code, message);
    }

    @Override
    public void close() throws IOException {
        try {
            for (Closeable resource : opened) {
                resource.close();
            }
        } finally {
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
        }
    }

    /** Has a resource closed with this file. */
    public <T extends Closeable> T closedLater(T resource) {
        opened.add(resource);
        return resource;
    }

    private void copyTo(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            if (IOUtils.copyLarge(bytes.stream(), out, 0, FileLimits.COPIED_BYTES + 1L) > FileLimits.COPIED_BYTES) {
                throw error("piped or gzipped, this kind of file is limited to " + (FileLimits.COPIED_BYTES >> 20)
                        + " MiB. Give it as a plain file.");
            }
        }
    }

    private static boolean isOwnOutput(String start) {
        return start.startsWith("{") || OWN_HEADER.matcher(start).lookingAt();
    }
}
