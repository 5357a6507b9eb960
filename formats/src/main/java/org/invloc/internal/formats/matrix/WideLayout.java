package org.invloc.internal.formats.matrix;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.io.FileMessages;

/** A table with the ids of one end across the top, and one of the other end first in each row. */
final class WideLayout implements Consumer<Cells> {
    private static final Set<String> NO_SITES =
            Set.of("x", "y", "lat", "lon", "latitude", "longitude", "weight", "population", "total");

    private final MatrixHead head;
    private final PairTable pairs;
    private final int idColumn;
    private final int[] destinations;

    WideLayout(MatrixHead head, PairTable pairs, FileMessages messages) {
        this.head = head;
        this.pairs = pairs;
        idColumn = idColumn(head);
        List<String> names = head.names();
        destinations = new int[names.size()];
        for (int column = idColumn + 1; column < names.size(); column++) {
            String id = names.get(column);
            if (id.isEmpty()) {
                throw messages.error(
                        head.place(head.top(), column), "the id is missing. Fill it in, or remove the column.");
            }
            // X and Y in capitals are as likely to be sites.
            if (NO_SITES.contains(id.length() == 1 ? id : ColumnNames.key(id))) {
                messages.warn(
                        "matrix-columns",
                        head.top().place(),
                        "the column " + FileMessages.quote(id)
                                + " was read as distances. If it holds none, remove it.");
            }
            destinations[column] = pairs.destination(id, head.top());
        }
    }

    /** A table need not start in a sheet's first column. */
    static int idColumn(MatrixHead head) {
        List<Cells> sample = head.sample();
        return IntStream.range(0, head.names().size())
                .filter(column -> !head.names().get(column).isEmpty()
                        || sample.isEmpty()
                        || sample.stream().anyMatch(row -> !row.isEmpty(column)))
                .findFirst()
                .orElse(0);
    }

    @Override
    public void accept(Cells row) {
        head.checkLength(row);
        int origin = pairs.origin(head.id(row, idColumn), row);
        for (int column = idColumn + 1; column < destinations.length; column++) {
            pairs.add(origin, destinations[column], row, column, head);
        }
    }
}
