package org.invloc.internal.formats.orlib;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.input.BuiltInFormat;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.invloc.internal.formats.text.DelimitedRows;

/**
 * The p-median graphs of OR-Library: a line with the numbers of nodes, edges and facilities, and then a line for each
 * edge. A table of x, y and weight without a header has the same shape, so the first line must fit the others.
 */
public final class PmedFormat extends BuiltInFormat {
    /** With this many edges among the nodes, a wrong count means a damaged graph rather than a table. */
    private static final int CONVINCING_EDGES = 50;

    public PmedFormat() {
        super("pmed", "OR-Library's p-median graphs");
    }

    @Override
    protected boolean matches(OpenFile file) throws IOException {
        ReadOptions options = file.options();
        String start = file.text().start().stripLeading();
        if (options.purpose() != ReadOptions.Purpose.CLIENTS
                || options.choosesCoordinate()
                || start.isEmpty()
                || !Character.isDigit(start.charAt(0))) {
            return false;
        }
        RowReader rows = new DelimitedRows(file.text().sample(), Dialect.BLANKS, false, new FileMessages(""));
        try {
            return fitsFirstLine(rows);
        } catch (InvalidInputException noGraph) {
            return false;
        }
    }

    @Override
    protected ClientTable tableOf(OpenFile file) throws IOException {
        checkNoColumnIsNamed(file, "a graph");
        return PmedGraph.read(
                new DelimitedRows(file.text().reader(), Dialect.BLANKS, false, file.messages()), file.messages());
    }

    private static boolean fitsFirstLine(RowReader rows) throws IOException {
        Cells first = rows.next();
        if (first == null || first.width() != 3) {
            return false;
        }
        long nodes = WholeNumbers.parse(first.text(0));
        long edges = WholeNumbers.parse(first.text(1));
        long facilities = WholeNumbers.parse(first.text(2));
        if (nodes < 2 || edges < nodes - 1 || facilities < 1 || facilities > nodes) {
            return false;
        }
        int seen = 0;
        Set<String> ends = new HashSet<>();
        for (Cells row = rows.next(); row != null && seen < CONVINCING_EDGES; row = rows.next()) {
            if (row.width() != 3 || !PmedGraph.isNode(row, 0, nodes) || !PmedGraph.isNode(row, 1, nodes)) {
                return false;
            }
            ends.add(row.text(0));
            ends.add(row.text(1));
            seen++;
        }
        return seen == CONVINCING_EDGES ? edges >= seen : seen == edges && ends.size() == nodes;
    }
}
