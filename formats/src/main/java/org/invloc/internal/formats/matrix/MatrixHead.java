package org.invloc.internal.formats.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.FirstRows;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;

/** The first rows of a matrix: any titles, then the top row of the table, which is mostly a header, and what follows. */
final class MatrixHead {
    private final List<Cells> rows;
    private final boolean isText;
    private final FileMessages messages;
    private final MatrixRequest request;
    private final List<String> names;
    private final List<SampleColumn> columns;
    private final int top;
    private boolean hasHeader = true;

    private MatrixHead(List<Cells> rows, boolean isText, MatrixRequest request, FileMessages messages) {
        this.request = request;
        this.rows = rows;
        this.isText = isText;
        this.messages = messages;
        top = findTop();
        names = new ArrayList<>(rows.get(top).texts().subList(0, rows.get(top).width()));
        if (lacksCorner()) {
            names.add(0, "");
        }
        List<Cells> sample = sample();
        columns = IntStream.range(0, names.size())
                .mapToObj(column -> SampleColumn.of(column, names.get(column), sample, request))
                .filter(column -> !column.isEmpty())
                .toList();
    }

    static MatrixHead of(RowReader from, MatrixRequest request, FileMessages messages) throws IOException {
        List<Cells> rows = FirstRows.of(from);
        rows.forEach(row -> uncomment(row, request));
        if (rows.stream().allMatch(row -> row.width() < 2 || row.isComment())) {
            throw noDistances(messages);
        }
        return new MatrixHead(rows, from.delimiter() != Dialect.NOT_TEXT, request, messages);
    }

    /** Drops the # that numpy puts before a header of known ids. */
    private static void uncomment(Cells row, MatrixRequest request) {
        if (!row.isComment()) {
            return;
        }
        List<String> ids = row.texts().stream()
                .map(cell -> cell.replaceFirst("^# ?", ""))
                .filter(id -> !id.isEmpty())
                .toList();
        if (ids.size() > 1 && ids.stream().allMatch(request::knows)) {
            row.begin(0);
            row.locate(0, "header", 1);
            ids.forEach(row::add);
        }
    }

    static InvalidInputException noDistances(FileMessages messages) {
        return messages.error("there are no distances. Give the columns from, to and distance, or a row for each"
                + " client under the sites' ids.");
    }

    Cells top() {
        return rows.get(top);
    }

    /** Returns the top row's cells, each at the index of the column below it. */
    List<String> names() {
        return names;
    }

    /** Returns the columns that are not empty. A table need not start in a sheet's first. */
    List<SampleColumn> columns() {
        return columns;
    }

    /** Returns the column that most surely holds ids: by what it holds, then by its name, and else the first. */
    SampleColumn idColumn() {
        SampleColumn first = columns.get(0);
        boolean idsAreOnTop = request.knowsMost(names.stream());
        return find(column -> column.isKnown() && column.isText())
                .or(() -> find(column -> column.isKnown() && MatrixRole.namesIds(column.name())))
                .or(() -> find(column -> column.isKnown()
                        && (column.equals(first)
                                || (!idsAreOnTop && !column.repeats() && (first.isText() || first.numbersRows())))))
                .or(() -> find(column -> column.isText() && column.index() <= first.index() + 1 && first.numbersRows()))
                .orElse(first);
    }

    private Optional<SampleColumn> find(Predicate<SampleColumn> test) {
        return columns.stream().filter(test).findFirst();
    }

    /** Returns the rows under the top one, without remarks. */
    List<Cells> sample() {
        return rows.subList(top + 1, rows.size()).stream()
                .filter(row -> !row.isComment() && row.countFilled() > 1)
                .toList();
    }

    /** Has the top row read as data. */
    void dropHeader() {
        hasHeader = false;
    }

    /** Hands every row of data to the layout: first those held here, then the rest. */
    void feed(RowReader rest, Consumer<Cells> layout) throws IOException {
        for (Cells row : rows.subList(hasHeader ? top + 1 : top, rows.size())) {
            offer(row, layout);
        }
        for (Cells row = rest.next(); row != null; row = rest.next()) {
            offer(row, layout);
        }
    }

    /** A row of another length has its cells in the wrong columns, or was cut short. Sheets leave out empty cells. */
    void checkLength(Cells row, int shortest) {
        if (row.width() > names.size() || (isText && row.count() < shortest)) {
            throw messages.error(
                    row.place(),
                    row.lengthBeside(names.size())
                            + (row.count() > names.size()
                                    ? "Name every column, and put quotes around a cell that holds the delimiter."
                                    : "Complete the row, with an empty cell or NaN where there is no way."));
        }
    }

    /** Returns the id in a cell, as it is spelled. */
    String id(Cells row, int column) {
        if (row.isEmpty(column) || row.kind(column) == Cells.Kind.UNCALCULATED) {
            throw messages.error(place(row, column), "the id is missing. Fill it in, or remove the row.");
        }
        return row.text(column);
    }

    String place(Cells row, int column) {
        boolean isNamed = hasHeader && !names.get(column).isEmpty();
        return row.place() + ", column "
                + (isNamed ? FileMessages.quote(names.get(column)) : String.valueOf(column + 1));
    }

    private void offer(Cells row, Consumer<Cells> layout) {
        if (row.isComment() || repeatsHeader(row) || namesTheIndex(row)) {
            return;
        }
        boolean isNote = row.followsGap() && row.countFilled() == 1 && row.count() < names.size() && isText;
        if (isNote) {
            messages.warn(
                    "skipped-footer",
                    row.place(),
                    FileMessages.quote(row.text(row.width() - 1))
                            + " stands alone after an empty row, and was skipped.");
        } else {
            layout.accept(row);
        }
    }

    /** Under a header of several levels, pandas gives the name of the first column a row of its own. */
    private boolean namesTheIndex(Cells row) {
        return top > 0
                && top + 1 < rows.size()
                && row == rows.get(top + 1)
                && row.width() == 1
                && !request.knows(row.text(0));
    }

    /** Routing services answer in batches, and their files get joined. */
    private boolean repeatsHeader(Cells row) {
        Cells header = top();
        int last = header.width() - 1;
        return hasHeader
                && row.width() == header.width()
                && row.text(last).equals(header.text(last))
                && !header.isNumber(last)
                && row.texts().equals(header.texts());
    }

    /** The top row is the first that is about as wide as most. A title is narrower, or has only one word. */
    private int findTop() {
        int[] widths = rows.stream()
                .filter(row -> row.width() > 1 && !row.isComment())
                .mapToInt(Cells::width)
                .sorted()
                .toArray();
        int usual = widths[widths.length / 2];
        int first = -1;
        for (int i = 0; i < rows.size(); i++) {
            Cells row = rows.get(i);
            if (row.width() > 1 && !row.isComment() && row.width() >= usual - 1) {
                first = first < 0 ? i : first;
                boolean spansColumns = row.width() > 2
                        && row.isEmpty(0)
                        && !DistanceCells.isFigure(row, 1)
                        && row.texts().subList(1, row.width()).stream().allMatch(row.text(1)::equals);
                boolean standsApart = i + 1 < rows.size() && rows.get(i + 1).followsGap() && row.width() < usual;
                if (!standsApart && !spansColumns) {
                    return i;
                }
            }
        }
        return first;
    }

    /** R writes no name above the rows' labels. */
    private boolean lacksCorner() {
        List<Cells> sample = sample();
        return isText
                && !names.get(0).isEmpty()
                && sample.stream().allMatch(row -> row.count() == top().count() + 1)
                && sample.stream().anyMatch(row -> row.width() > top().count());
    }
}
