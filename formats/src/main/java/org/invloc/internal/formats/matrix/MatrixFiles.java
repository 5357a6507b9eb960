package org.invloc.internal.formats.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.json.JsonParsing;
import org.invloc.internal.formats.text.TextFormat;
import org.invloc.internal.formats.xlsx.XlsxFormat;
import org.jspecify.annotations.Nullable;

/** Reads an open matrix in whichever layout it has. */
public final class MatrixFiles {
    private MatrixFiles() {}

    public static SiteMatrix read(OpenFile file, MatrixRequest request) throws IOException {
        SiteMatrix matrix;
        if (!file.isZip() && JsonParsing.isJson(file.text().start())) {
            if (!request.columns().isEmpty()) {
                file.warn("unused-option", "a JSON matrix has no named columns, so `column` does not apply to it.");
            }
            matrix = JsonParsing.read(file, json -> new JsonMatrix(json, request, file.messages()).read());
        } else {
            PairTable pairs = new PairTable(file.messages());
            RowReader rows = file.isZip() ? sheet(file, request.key()) : text(file, request);
            readRows(rows, pairs, request, file.messages());
            pairs.settleDecimalMark(file.options().dialect().decimal(), rows.delimiter());
            matrix = new IdAlignment(pairs, request, file.messages()).matrix();
        }
        matrix.warnOfUnreachable(request.clients(), file.messages());
        return matrix;
    }

    private static void readRows(RowReader rows, PairTable pairs, MatrixRequest request, FileMessages messages)
            throws IOException {
        MatrixHead head = MatrixHead.of(rows, messages);
        Consumer<Cells> byPairs = LongLayout.find(head, request.columns(), pairs, messages);
        Consumer<Cells> layout = byPairs != null ? byPairs : new WideLayout(head, pairs, messages);
        head.feed(rows, layout);
    }

    private static RowReader text(OpenFile file, MatrixRequest request) throws IOException {
        if (request.key() != null) {
            file.warn("unused-option", "this file has one table, so `matrix-key` does not apply to it.");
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
