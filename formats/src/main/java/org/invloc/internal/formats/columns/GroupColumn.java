package org.invloc.internal.formats.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.Typography;

/** Collects the group of each client. Equal labels share one string. */
final class GroupColumn implements KeptColumn {
    private final int column;
    private final String title;
    private final FileMessages messages;
    private final Map<String, String> distinct = new HashMap<>();
    private final List<String> labels = new ArrayList<>();

    GroupColumn(int column, String title, FileMessages messages) {
        this.column = column;
        this.title = title;
        this.messages = messages;
    }

    @Override
    public ColumnRole role() {
        return ColumnRole.GROUP;
    }

    @Override
    public void add(Cells row) {
        String label = row.text(column);
        if (Typography.toAscii(label).isEmpty()) {
            throw messages.error(row.place() + ", " + title, "the group is empty. Put every client in a group.");
        }
        if (row.kind(column) == Cells.Kind.UNCALCULATED) {
            throw messages.error(row.place() + ", " + title, "the group " + NumberColumn.UNCALCULATED);
        }
        labels.add(distinct.computeIfAbsent(label, unseen -> unseen));
    }

    @Override
    public void truncate(int size) {
        labels.subList(size, labels.size()).clear();
    }

    @Override
    public void finish(ClientTable table, byte markElsewhere, byte delimiter) {
        table.groupLabels(labels);
    }
}
