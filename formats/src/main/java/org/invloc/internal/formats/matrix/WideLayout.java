package org.invloc.internal.formats.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileMessages;

/** A table with a row for each origin and a column for each destination. Either may come without ids. */
final class WideLayout implements Consumer<Cells> {
    private static final int NONE = -1;

    private final MatrixHead head;
    private final PairTable pairs;
    private final DistanceCells distances;
    private final MatrixRequest request;
    private final int idColumn;

    /** The number of each column's destination, or {@link #NONE} if it is not read. */
    private final int[] destinations;

    private int rows;

    WideLayout(
            MatrixHead head, PairTable pairs, DistanceCells distances, MatrixRequest request, FileMessages messages) {
        this.head = head;
        this.pairs = pairs;
        this.distances = distances;
        this.request = request;
        SampleColumn ids = head.idColumn();
        boolean hasHeader = !startsWithData(ids);
        idColumn = holdsIds(ids, hasHeader) ? ids.index() : NONE;
        destinations = new int[head.names().size()];
        Arrays.fill(destinations, NONE);
        List<SampleColumn> columns = head.columns().stream()
                .filter(column -> column.index() != idColumn && !(hasHeader && column.numbersRows()))
                .toList();
        if (hasHeader) {
            nameColumns(columns, messages);
        } else {
            head.dropHeader();
            for (int i = 0; i < columns.size(); i++) {
                destinations[columns.get(i).index()] = i;
            }
        }
    }

    @Override
    public void accept(Cells row) {
        head.checkLength(row, endsAtDiagonal(row) ? 0 : destinations.length);
        int origin = idColumn == NONE ? rows++ : pairs.origins.add(head.id(row, idColumn));
        for (int column = 0; column < destinations.length; column++) {
            if (destinations[column] != NONE) {
                distances.read(origin, destinations[column], row, column);
            }
        }
    }

    /** The top row is data if it has figures under no name, unless they are a data frame's numbers for its columns. */
    private boolean startsWithData(SampleColumn ids) {
        String corner = ids.name();
        boolean areIds = ids.isKnown() && (ids.isText() || !ids.repeats());
        boolean startsLikeARow = areIds ? request.knows(corner) : head.top().isNumber(ids.index());
        return (startsLikeARow || (!ids.isText() && !corner.isEmpty() && DistanceCells.saysNoDistance(corner)))
                && head.columns().stream()
                        .allMatch(column -> column.equals(ids) || DistanceCells.isFigure(head.top(), column.index()))
                && !(MatrixEnd.counts(head.names(), 0) && ids.cells().size() + 1 != request.clients.size());
    }

    /** Numbers that are nobody's ids are distances only if a site's name, or no header at all, stands above them. */
    private boolean holdsIds(SampleColumn column, boolean hasHeader) {
        if (column.isText()) {
            return true;
        }
        if (!hasHeader) {
            return column.isKnown() && !column.repeats();
        }
        boolean isSite = request.knows(column.name())
                || MatrixEnd.counts(head.names(), 0)
                || (!column.isKnown()
                        && !column.isWhole()
                        && !column.name().isEmpty()
                        && !MatrixRole.namesIds(column.name()));
        return !isSite;
    }

    private void nameColumns(List<SampleColumn> columns, FileMessages messages) {
        // If the sites are listed, each column that matters has a known id.
        boolean readsOnlyKnown = request.siteRoster != null
                && columns.stream().anyMatch(column -> request.knows(column.name()))
                && !MatrixEnd.counts(columns.stream().map(SampleColumn::name).toList(), 0);
        for (SampleColumn column : columns) {
            String id = column.name();
            String place = head.place(head.top(), column.index());
            if (column.isProse() && !request.knows(id)) {
                messages.warn("unused-column", place, "the column holds words, so it is no site.");
            } else if (id.isEmpty()) {
                throw messages.error(place, "the id is missing. Fill it in, or remove the column.");
            } else if (pairs.destinations.numberOf(id) >= 0) {
                throw messages.error(place, "the header has this id twice. Give one row of ids, and each id once.");
            } else {
                int destination = pairs.destinations.add(id);
                destinations[column.index()] = readsOnlyKnown && !request.knows(id) ? NONE : destination;
            }
        }
    }

    /** A row of a triangle may stop at its own column, or just before. The last of an upper one has only its id. */
    private boolean endsAtDiagonal(Cells row) {
        return idColumn != NONE
                && row.count() < destinations.length
                && (head.names().subList(row.count() - 1, row.count() + 1).contains(row.text(idColumn))
                        || (row.count() == 1 && head.names().lastIndexOf(row.text(0)) == destinations.length - 1));
    }
}
