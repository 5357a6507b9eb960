package org.invloc.internal.formats.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IOFunction;
import org.invloc.internal.formats.cells.FirstRows;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.header.ColumnNames;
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

    static final String ONE_TABLE = "this file has one table, so `matrix-key` does not apply to it.";

    private MatrixFiles() {}

    public static PairTable read(OpenFile file, MatrixRequest request) throws IOException {
        FileMessages messages = file.messages();
        PairTable pairs = new PairTable(request, messages);
        IOConsumer<RowReader> table = rows -> readRows(rows, pairs, request, file);
        if (file.isZip() || !JsonParsing.isJson(file.text().start())) {
            table.accept(file.isZip() ? sheet(file, request.table) : text(file, request));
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
        DistanceCells distances = new DistanceCells(head, pairs, file.options().dialect(), messages);
        boolean isLong = !request.columns.isEmpty() || LongLayout.fits(head);
        if (isLong && file.hasMoreLinesThan(MatrixLimits.PAIRS + FileLimits.HEAD_ROWS)) {
            throw file.error(MatrixLimits.TOO_MANY_ROWS);
        }
        head.feed(
                rows,
                isLong
                        ? new LongLayout(head, pairs, distances, request, messages)
                        : new WideLayout(head, pairs, distances, request, messages));
        distances.settleDecimalMark(rows.delimiter());
    }

    private static RowReader text(OpenFile file, MatrixRequest request) throws IOException {
        if (request.table != null) {
            file.warn("unused-option", ONE_TABLE);
        }
        return TextFormat.rows(file, MatrixDelimiter::detect);
    }

    private static RowReader sheet(OpenFile file, @Nullable String key) throws IOException {
        Map<String, IOFunction<FileMessages, RowReader>> sheets = XlsxFormat.visibleSheets(file);
        List<String> names = List.copyOf(sheets.keySet());
        List<IOFunction<FileMessages, RowReader>> openers = List.copyOf(sheets.values());
        List<Integer> fitting = new ArrayList<>(key == null ? List.of() : ColumnNames.chosen(key, names));
        for (int sheet = 0; key == null && sheet < names.size(); sheet++) {
            if (names.size() == 1
                    || hasNumbers(openers.get(sheet).apply(file.messages().unheard()))) {
                fitting.add(sheet);
            }
        }
        if (fitting.size() != 1) {
            String fault = key == null || !fitting.isEmpty()
                    ? "it is not clear which sheet holds the matrix"
                    : "there is no sheet " + FileMessages.quote(key);
            throw file.error(fault + ". Choose among " + FileMessages.list(names) + " with `matrix-key`.");
        }
        return openers.get(fitting.get(0)).apply(file.messages());
    }

    private static boolean hasNumbers(RowReader rows) throws IOException {
        return FirstRows.of(rows).stream().anyMatch(row -> row.width() > 1 && row.countNumbers() > 0);
    }
}
