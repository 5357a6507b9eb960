package org.invloc.internal.formats.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.invloc.internal.formats.json.JsonParsing;
import org.invloc.internal.formats.text.TextFormat;
import org.invloc.internal.formats.xlsx.XlsxFormat;
import org.jspecify.annotations.Nullable;

/** Reads an open matrix from any layout into pairs. */
public final class MatrixFiles {
    /** Reads the rows of a table into the pairs. */
    @FunctionalInterface
    interface TableReading {
        void read(RowReader rows) throws IOException;
    }

    static final String ONE_TABLE = "this file has one table, so `matrix-key` does not apply to it.";

    private MatrixFiles() {}

    public static PairTable read(OpenFile file, MatrixRequest request) throws IOException {
        FileMessages messages = file.messages();
        PairTable pairs = new PairTable(request, messages);
        TableReading table = rows -> readRows(rows, pairs, request, file);
        if (file.isZip() || !JsonParsing.isJson(file.text().start())) {
            table.read(file.isZip() ? sheet(file, request.table) : text(file, request));
        } else {
            JsonParsing.read(file, json -> {
                new JsonMatrix(json, pairs, request, messages, table).read();
                return pairs;
            });
        }
        if (!request.columns.isEmpty() && pairs.shape() != PairTable.Shape.LONG) {
            file.warn("unused-option", "this JSON has no named columns, so `column` does not apply to it.");
        }
        if (pairs.origins.size() == 0 || pairs.destinations.size() == 0) {
            throw MatrixHead.noDistances(messages);
        }
        return pairs;
    }

    private static void readRows(RowReader rows, PairTable pairs, MatrixRequest request, OpenFile file)
            throws IOException {
        FileMessages messages = file.messages();
        MatrixHead head = MatrixHead.of(rows, request, messages);
        DistanceCells distances = new DistanceCells(head, pairs, messages);
        boolean isLong = !request.columns.isEmpty() || LongLayout.fits(head);
        if (isLong && file.hasMoreLinesThan(MatrixLimits.PAIRS + FileLimits.HEAD_ROWS)) {
            throw file.error(MatrixLimits.TOO_MANY_ROWS);
        }
        head.feed(
                rows,
                isLong
                        ? new LongLayout(head, pairs, distances, request, messages)
                        : new WideLayout(head, pairs, distances, request, messages));
        distances.settleDecimalMark(file.options().dialect().decimal(), rows.delimiter());
    }

    private static RowReader text(OpenFile file, MatrixRequest request) throws IOException {
        if (request.table != null) {
            file.warn("unused-option", ONE_TABLE);
        }
        return TextFormat.rows(file, MatrixDelimiter::detect);
    }

    private static RowReader sheet(OpenFile file, @Nullable String key) throws IOException {
        Map<String, XlsxFormat.SheetOpener> sheets = XlsxFormat.visibleSheets(file);
        List<String> names = List.copyOf(sheets.keySet());
        List<String> fitting = new ArrayList<>();
        if (key == null) {
            for (Map.Entry<String, XlsxFormat.SheetOpener> sheet : sheets.entrySet()) {
                if (sheets.size() == 1 || hasNumbers(sheet.getValue().open(new FileMessages("")))) {
                    fitting.add(sheet.getKey());
                }
            }
        } else if (MatrixRole.chosen(key, names) >= 0) {
            fitting.add(names.get(MatrixRole.chosen(key, names)));
        }
        if (fitting.size() != 1) {
            throw file.error((key == null
                            ? "it is not clear which sheet holds the matrix"
                            : "there is no sheet " + FileMessages.quote(key))
                    + ". Choose among " + FileMessages.list(names) + " with `matrix-key`.");
        }
        return Objects.requireNonNull(sheets.get(fitting.get(0))).open(file.messages());
    }

    private static boolean hasNumbers(RowReader rows) throws IOException {
        for (int i = 0; i < FileLimits.HEAD_ROWS; i++) {
            Cells row = rows.next();
            if (row == null || (row.width() > 1 && row.countNumbers() > 0)) {
                return row != null;
            }
        }
        return false;
    }
}
