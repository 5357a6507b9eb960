package org.invloc.internal.formats.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/** A table with a row for each pair. */
final class LongLayout implements Consumer<Cells> {
    private static final int ROLES = MatrixRole.values().length;

    private final MatrixHead head;
    private final PairTable pairs;
    private final FileMessages messages;
    private int from;
    private int to = 1;
    private int distance = 2;

    private LongLayout(MatrixHead head, PairTable pairs, FileMessages messages) {
        this.head = head;
        this.pairs = pairs;
        this.messages = messages;
    }

    /** Returns the layout that the names or the contents show, or null if the table is not long. */
    static @Nullable LongLayout find(
            MatrixHead head, Map<MatrixRole, String> chosen, PairTable pairs, FileMessages messages) {
        LongLayout layout = new LongLayout(head, pairs, messages);
        List<String> names = head.names();
        boolean namesBothEnds = !MatrixRole.FROM.claimants(names).isEmpty()
                && !MatrixRole.TO.claimants(names).isEmpty();
        boolean holdsPairs = holdsPairs(head);
        // The corner of a wide table may say "client", and a site may be called "Depot".
        if (!chosen.isEmpty()
                || (namesBothEnds
                        && (holdsPairs || !MatrixRole.DISTANCE.claimants(names).isEmpty()))
                || (holdsPairs && names.size() > ROLES)) {
            layout.chooseColumns(chosen);
        } else if (holdsPairs) {
            layout.assumeColumns();
        } else {
            return null;
        }
        return layout;
    }

    @Override
    public void accept(Cells row) {
        head.checkLength(row);
        int origin = pairs.origin(head.id(row, from), row);
        int destination = pairs.destination(head.id(row, to), row);
        pairs.add(origin, destination, row, distance, head);
    }

    /** In a wide table, ids fill only the first column, and seldom come twice. */
    private static boolean holdsPairs(MatrixHead head) {
        List<Cells> sample = head.sample();
        if (head.names().size() < ROLES || sample.isEmpty()) {
            return false;
        }
        int first = WideLayout.idColumn(head);
        long distinct = sample.stream().map(row -> row.text(first)).distinct().count();
        boolean repeats = head.names().size() == ROLES && 2 * distinct <= sample.size() + 1 && distinct < sample.size();
        return repeats
                || IntStream.range(first + 1, head.names().size())
                        .anyMatch(column -> sample.stream()
                                .allMatch(row -> !row.isNumber(column) && !PairTable.meansNoWay(row.text(column))));
    }

    private void assumeColumns() {
        boolean hasHeader = !startsWithData(distance);
        if (!hasHeader) {
            head.dropHeader();
        }
        messages.warn(
                hasHeader ? "matrix-columns" : "no-header",
                head.top().place(),
                "the columns were read as from, to and distance. For another reading, head them with those names.");
    }

    private void chooseColumns(Map<MatrixRole, String> chosen) {
        List<Integer> taken = new ArrayList<>();
        chosen.values().forEach(choice -> taken.add(MatrixRole.chosen(choice, head.names())));
        from = column(MatrixRole.FROM, chosen, taken);
        to = column(MatrixRole.TO, chosen, taken);
        distance = column(MatrixRole.DISTANCE, chosen, taken);
        if (from == to || from == distance || to == distance) {
            throw messages.error(
                    "one column is given two roles by `column`. Give each of from, to and distance its own.");
        }
        boolean byNumbers =
                !chosen.isEmpty() && chosen.values().stream().allMatch(choice -> WholeNumbers.parse(choice) > 0);
        if (byNumbers && startsWithData(distance)) {
            head.dropHeader();
        }
    }

    private boolean startsWithData(int column) {
        return head.top().isNumber(column) || PairTable.meansNoWay(head.top().text(column));
    }

    private int column(MatrixRole role, Map<MatrixRole, String> chosen, List<Integer> taken) {
        List<String> names = head.names();
        String choice = chosen.get(role);
        if (choice != null) {
            int column = MatrixRole.chosen(choice, names);
            if (column < 0) {
                throw refusal(
                        "there is no column " + FileMessages.quote(choice) + " for `column " + role.id() + "`", "");
            }
            return column;
        }
        List<Integer> claimants = new ArrayList<>(role.claimants(names));
        claimants.removeAll(taken);
        if (claimants.isEmpty() && names.size() == ROLES && role == MatrixRole.DISTANCE) {
            IntStream.range(0, ROLES).filter(column -> !taken.contains(column)).forEach(claimants::add);
        }
        String setting = "`column " + role.id() + "=NAME`";
        if (claimants.size() != 1) {
            throw refusal(
                    claimants.isEmpty()
                            ? "no column has the role " + role.id()
                            : "the role " + role.id() + " fits "
                                    + FileMessages.list(
                                            claimants.stream().map(names::get).toList()),
                    " Choose one with " + setting
                            + (claimants.isEmpty() && taken.isEmpty()
                                    ? ". If each row is a client, remove the columns that hold no distances."
                                    : "."));
        }
        int column = claimants.get(0);
        taken.add(column);
        List<String> rivals = IntStream.range(0, names.size())
                .filter(other -> !taken.contains(other) && role.goesBy(names.get(other)))
                .mapToObj(names::get)
                .toList();
        if (role == MatrixRole.DISTANCE && !rivals.isEmpty()) {
            messages.warn(
                    "unused-column",
                    "",
                    FileMessages.quote(names.get(column)) + " was read, and " + FileMessages.list(rivals)
                            + " left unused. To change that, give " + setting + ".");
        }
        return column;
    }

    private InvalidInputException refusal(String fault, String remedy) {
        return messages.error(
                head.top().place(), fault + ". The columns are " + FileMessages.list(head.names()) + "." + remedy);
    }
}
