package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, and where among them the header and the data start. */
public final class TablePreview {
    private final List<Cells> rows;
    private final ReadOptions options;
    private int headerRow = -1;
    private int firstData = -1;
    private int evidence;
    private @Nullable HeaderRows heading;
    private @Nullable Cells countLine;

    public TablePreview(List<Cells> firstRows, ReadOptions options) {
        rows = firstRows;
        this.options = options;
        locate();
    }

    /**
     * Finds the header: the last row that names the coordinates before the data starts, so that a title may mention
     * them too. Failing that, it is the row above the first numbers, if that is about as wide as they are.
     */
    private void locate() {
        for (int i = 0; i < rows.size(); i++) {
            int numbers = rows.get(i).countNumbers();
            int found = numbers < rows.get(i).width() ? evidenceOf(i, numbers) : 0;
            if (found > evidence || found == RoleMatcher.CERTAIN) {
                headerRow = i;
                evidence = found;
            } else if (numbers >= options.numbersInRow()) {
                if (isRecognised()) {
                    break;
                }
                firstData = firstData < 0 ? i : firstData;
            }
        }
        if (!isRecognised() && firstData < 0) {
            // One column of text is a list of ids, where those are enough.
            boolean listsIds = options.has(ReadOptions.Switch.PLACES_OPTIONAL)
                    && rows.stream().allMatch(row -> row.width() == 1);
            headerRow = listsIds ? -1 : widestRow();
        } else if (!isRecognised() && firstData > 0 && isHeading(rows.get(firstData - 1), rows.get(firstData))) {
            headerRow = firstData - 1;
        }
        if (headerRow >= 0) {
            heading = new HeaderRows(
                    headerRow > 0 ? rows.get(headerRow - 1) : null, rows.get(headerRow), after(headerRow), options);
            firstData = headerRow + 1 + heading.beneath().size();
        } else {
            firstData = Math.max(firstData, 0);
            findCountLine();
        }
    }

    public boolean isRecognised() {
        return evidence > 0;
    }

    public @Nullable Cells header() {
        return headerRow < 0 ? null : rows.get(headerRow);
    }

    /** Returns the names of the columns, which are empty without a header. */
    List<String> names() {
        return new ArrayList<>(
                heading == null ? Collections.nCopies(rows.get(firstData).count(), "") : heading.names());
    }

    /** Returns a line of whole numbers above a table without a header, which is too short or too long to be a client. */
    public @Nullable Cells countLine() {
        return countLine;
    }

    public List<Cells> data() {
        return rows.subList(firstData, rows.size());
    }

    /** Returns the data without what may be a footer, to judge the columns by. */
    List<Cells> sample() {
        List<Cells> data = data();
        int end = Math.min(1, data.size());
        while (end < data.size()
                && !(data.get(end).followsGap()
                        && data.get(end).countNumbers() < data.get(0).countNumbers())) {
            end++;
        }
        return data.subList(0, end);
    }

    /** Returns the rows above the header. */
    public List<Cells> titles() {
        return rows.subList(0, Math.max(headerRow, 0));
    }

    /** Tells of the rows next to the header that were read as part of it. */
    public void announce(FileMessages messages) {
        if (heading != null && heading.usesRowAbove()) {
            messages.warn(
                    "two-row-header",
                    rows.get(headerRow - 1).place(),
                    "this row and the next were read as one header: " + FileMessages.list(heading.names())
                            + ". If it is a title, put an empty row under it.");
        }
        if (heading != null && !heading.beneath().isEmpty()) {
            messages.warn(
                    "units-row",
                    heading.beneath().get(0).place(),
                    FileMessages.count(heading.beneath().size(), "row") + " under the header held units or tags.");
        }
    }

    /** Returns how well the rows were split: each as wide as the first row of data counts with its share of numbers. */
    public double fit() {
        double fit = 0;
        for (Cells row : data()) {
            int numbers = row.countNumbers();
            if (numbers >= options.numbersInRow()
                    && row.count() == data().get(0).count()) {
                fit += Math.min(1, (double) numbers / row.width());
            }
        }
        return fit;
    }

    private int evidenceOf(int row, int numbers) {
        RoleMatcher matcher = new RoleMatcher(rows.get(row).texts(), after(row), options);
        // A client may be called "City", but then its weight follows.
        boolean isClient = !options.weightsOnly()
                && !matcher.hasPlaces()
                && numbers > 0
                && matcher.claimOf(ColumnRole.ID).compareTo(RoleMatcher.Claim.CANONICAL) < 0;
        // Beside the weights, a result keeps its input's columns, whose cells may say anything.
        boolean isOfResult = options.weightsOnly()
                && numbers > 0
                && isRecognised()
                && rows.get(headerRow).count() >= rows.get(row).count();
        return isClient || isOfResult ? 0 : matcher.evidence();
    }

    /** Libraries of test problems start a file with the number of clients, and often with more figures after it. */
    private void findCountLine() {
        if (firstData > 0 && isWholeNumbers(rows.get(firstData - 1))) {
            countLine = rows.get(firstData - 1);
        } else if (firstData + 2 < rows.size() && isWholeNumbers(rows.get(firstData))) {
            int width = rows.get(firstData + 1).width();
            if (rows.get(firstData).width() != width && rows.get(firstData + 2).width() == width) {
                countLine = rows.get(firstData++);
            }
        }
    }

    public static boolean isWholeNumbers(Cells row) {
        return row.texts().stream().allMatch(text -> text.isEmpty() || WholeNumbers.parse(text) >= 0);
    }

    private List<Cells> after(int row) {
        return rows.subList(row + 1, rows.size());
    }

    private int widestRow() {
        int widest = rows.isEmpty() ? -1 : 0;
        for (int i = 1; i < rows.size(); i++) {
            widest = rows.get(i).width() > rows.get(widest).width() ? i : widest;
        }
        return widest;
    }

    private static boolean isHeading(Cells row, Cells data) {
        int filled = row.countFilled();
        return filled == data.countFilled()
                || (filled > 1 && row.count() >= data.width() - 1 && row.width() <= data.count());
    }
}
