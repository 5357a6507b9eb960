package org.invloc.internal.formats.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.TablePreview;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.invloc.internal.formats.rows.TableReader;
import org.jspecify.annotations.Nullable;

/** Chooses the sheet of an {@code .xlsx} workbook, and reads it as a table. */
public final class WorkbookReader {
    private WorkbookReader() {}

    /** A zip archive is read from its end, so a stream must first go to a file. */
    public static ClientTable read(InputStream in, ReadOptions options, FileMessages messages) throws IOException {
        Path copy = Files.createTempFile("invloc-", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
                byte[] chunk = new byte[1 << 16];
                long size = 0;
                for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
                    size += read;
                    if (size > FileLimits.STREAMED_WORKBOOK_BYTES) {
                        throw messages.error("a workbook in a stream is limited to "
                                + (FileLimits.STREAMED_WORKBOOK_BYTES >> 20) + " MiB. Give it as a file.");
                    }
                    out.write(chunk, 0, read);
                }
            }
            return read(copy, options, messages);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    public static ClientTable read(Path file, ReadOptions options, FileMessages messages) throws IOException {
        // The names that matter are ASCII, and in this encoding no other is malformed.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Workbook workbook = new Workbook(zip, Files.size(file), messages);
            Workbook.Sheet sheet = named(workbook.sheets(), options, messages);
            try (SheetRows rows =
                    new SheetRows(workbook, sheet != null ? sheet : likeliest(workbook, options, messages))) {
                ClientTable table = TableReader.read(
                        TablePreview.of(rows, options, messages), rows, Dialect.DETECT, options, messages);
                String hidden = rows.firstHidden();
                if (hidden != null) {
                    messages.warn(
                            "hidden-rows",
                            hidden,
                            "hidden and filtered rows were read like the others. Delete them to leave them out.");
                }
                return table;
            }
        }
    }

    private static Workbook.@Nullable Sheet named(
            List<Workbook.Sheet> sheets, ReadOptions options, FileMessages messages) {
        String name = options.sheet();
        if (name == null) {
            return null;
        }
        for (Workbook.Sheet sheet : sheets) {
            if (sheet.name().strip().equalsIgnoreCase(name.strip())) {
                return sheet;
            }
        }
        long number = WholeNumbers.parse(name);
        if (number >= 1 && number <= sheets.size()) {
            return sheets.get((int) number - 1);
        }
        if (options.weightsOnly()) {
            return null;
        }
        throw messages.error("there is no sheet " + FileMessages.quote(name) + " for --sheet. The sheets are "
                + namesOf(sheets) + ".");
    }

    /** Returns the first visible sheet with a known header, or else with numbers, or else with anything. */
    private static Workbook.Sheet likeliest(Workbook workbook, ReadOptions options, FileMessages messages)
            throws IOException {
        if (workbook.sheets().size() == 1) {
            return workbook.sheets().get(0);
        }
        List<Workbook.Sheet> best = new ArrayList<>();
        int bestPromise = 1;
        for (Workbook.Sheet sheet : workbook.sheets()) {
            int promise = sheet.hidden() ? 0 : promise(workbook, sheet, options, messages);
            if (promise > bestPromise) {
                best.clear();
                bestPromise = promise;
            }
            if (promise == bestPromise) {
                best.add(sheet);
            }
        }
        if (best.isEmpty()) {
            throw messages.error("there are no clients on any visible sheet. The sheets, for --sheet, are "
                    + namesOf(workbook.sheets()) + ".");
        }
        if (best.size() > 1 || !best.get(0).equals(workbook.sheets().get(0))) {
            messages.warn(
                    "sheet-assumed",
                    "",
                    "the sheet " + FileMessages.quote(best.get(0).name()) + " was read. To choose among "
                            + namesOf(workbook.sheets())
                            + (options.purpose() == ReadOptions.Purpose.SITES
                                    ? ", move one to the front."
                                    : ", give --sheet."));
        }
        return best.get(0);
    }

    private static int promise(Workbook workbook, Workbook.Sheet sheet, ReadOptions options, FileMessages messages)
            throws IOException {
        try (SheetRows rows = new SheetRows(workbook, sheet)) {
            TablePreview head = TablePreview.of(rows, options, messages);
            return head.data().isEmpty() ? 0 : head.isRecognised() ? 3 : head.fit() > 0 ? 2 : 1;
        }
    }

    private static String namesOf(List<Workbook.Sheet> sheets) {
        return FileMessages.list(sheets.stream().map(Workbook.Sheet::name).toList());
    }
}
