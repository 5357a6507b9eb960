package org.invloc.internal.formats.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, and where among them the header and the data start. */
public final class TablePreview {
    private final List<Cells> rows = new ArrayList<>();
    private final ReadOptions options;
    private int headerRow = -1;
    private int firstData = -1;
    private boolean recognised;

    public TablePreview(ReadOptions options) {
        this.options = options;
    }

    public static TablePreview of(RowReader rows, ReadOptions options, FileMessages messages) throws IOException {
        TablePreview head = new TablePreview(options);
        head.fill(rows);
        head.locate(messages);
        return head;
    }

    /** Reads enough rows to judge by. If reading fails, those before the fault are kept. */
    public void fill(RowReader from) throws IOException {
        long footprint = 0;
        while (rows.size() < FileLimits.HEAD_ROWS && footprint < FileLimits.LINE_BYTES) {
            Cells row = from.next();
            if (row == null) {
                return;
            }
            rows.add(row.copy());
            footprint += row.footprint();
        }
    }

    /**
     * Finds the header: the last row that names the coordinates before the data starts, so that a title may mention
     * them too. Failing that, it is the row above the first numbers, if that is about as wide as they are.
     */
    public void locate(FileMessages messages) {
        for (int i = 0; i < rows.size(); i++) {
            int numbers = rows.get(i).countNumbers();
            if (numbers < rows.get(i).width()
                    && new RoleMatcher(rows.get(i).texts(), options, messages).isRecognised()) {
                headerRow = i;
                recognised = true;
            } else if (numbers >= options.numbersInRow()) {
                if (recognised) {
                    break;
                }
                firstData = firstData < 0 ? i : firstData;
            }
        }
        if (!recognised && firstData < 0) {
            headerRow = widestRow();
        } else if (!recognised && firstData > 0 && isHeading(rows.get(firstData - 1), rows.get(firstData))) {
            headerRow = firstData - 1;
        }
        firstData = headerRow >= 0 ? headerRow + 1 : Math.max(firstData, 0);
    }

    public boolean isRecognised() {
        return recognised;
    }

    public @Nullable Cells header() {
        return headerRow < 0 ? null : rows.get(headerRow);
    }

    public List<Cells> titles() {
        return rows.subList(0, headerRow < 0 ? firstData : headerRow);
    }

    public List<Cells> data() {
        return rows.subList(firstData, rows.size());
    }

    /** Returns how well the rows were split: each as wide as the first row of data counts with its share of numbers. */
    public double fit() {
        double fit = 0;
        for (Cells row : data()) {
            int numbers = row.countNumbers();
            if (numbers >= options.numbersInRow()
                    && row.count() == data().get(0).count()) {
                fit += (double) numbers / row.width();
            }
        }
        return fit;
    }

    private int widestRow() {
        int widest = rows.isEmpty() ? -1 : 0;
        for (int i = 1; i < rows.size(); i++) {
            widest = rows.get(i).width() > rows.get(widest).width() ? i : widest;
        }
        return widest;
    }

    private static boolean isHeading(Cells row, Cells data) {
        int filled = filled(row);
        return filled == filled(data) || (filled > 1 && row.count() >= data.width() - 1 && row.width() <= data.count());
    }

    private static int filled(Cells row) {
        int filled = 0;
        for (int i = 0; i < row.count(); i++) {
            filled += row.isEmpty(i) ? 0 : 1;
        }
        return filled;
    }
}
