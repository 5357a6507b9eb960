package org.invloc.internal.formats.columns;

import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.numbers.DecimalMark;

/** Collects and checks what one role takes from each row. */
interface KeptColumn {
    ColumnRole role();

    void add(Cells row);

    /** Takes back the value of a row that another column refused, if it was added. */
    void truncate(int size);

    /** Puts the values into the table. See {@link DecimalMark#resolve} for the other arguments. */
    void finish(ClientTable table, byte markElsewhere, byte delimiter);

    /** Returns the decimal mark that the column has shown, or {@link Dialect#DETECT}. */
    default byte decimalMark() {
        return Dialect.DETECT;
    }
}
