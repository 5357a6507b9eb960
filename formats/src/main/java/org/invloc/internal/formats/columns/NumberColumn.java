package org.invloc.internal.formats.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.DecimalMark;
import org.invloc.internal.formats.numbers.NumberScanner;

/** Collects and checks the numbers of one role. They are kept in blocks, so that growing copies nothing. */
final class NumberColumn implements KeptColumn {
    static final String UNCALCULATED =
            "is a formula that no spreadsheet has calculated. Open the workbook in one, recalculate it, and save it.";

    private static final int BLOCK = 1 << 13;
    private static final Set<String> NO_LIMIT =
            Set.of("inf", "+inf", "infinity", "+infinity", "∞", "unlimited", "none");

    private final FileMessages messages;
    private final int column;
    private final String title;
    private final NumberScanner scanner = new NumberScanner();
    private final DecimalMark decimal;
    private final List<double[]> blocks = new ArrayList<>();
    private double[] block = new double[0];
    private int size;
    private int summed;
    private double sum;
    private final ColumnRole role;
    private final double least;
    private final double largest;
    private char currency;
    private boolean sawPercentage;

    /** Takes the column's index in a row, and what messages call it. */
    NumberColumn(ColumnRole role, int column, String title, ReadOptions options, FileMessages messages) {
        this.role = role;
        this.column = column;
        this.title = title;
        this.messages = messages;
        decimal = new DecimalMark(options.dialect().decimal(), messages);
        largest = role.largest();
        least = role.isCoordinate() || options.weightsOnly() ? -largest : 0;
    }

    @Override
    public ColumnRole role() {
        return role;
    }

    int column() {
        return column;
    }

    @Override
    public byte decimalMark() {
        return decimal.settled();
    }

    @Override
    public void add(Cells row) {
        if (!addIfNumber(row)) {
            add(absentBound(row));
        }
    }

    /** Adds the cell if it spells a number, and tells whether it does. */
    boolean addIfNumber(Cells row) {
        if (row.isEmpty(column) || !(scanner.scan(row.text(column)) || scanMoney(row))) {
            return false;
        }
        if (role.isWeight() && row.isMerged(column)) {
            throw fault(
                    row,
                    "is in a merged cell, so it may be that of each client or of all together. Unmerge it, and give each its own.");
        }
        if (row.kind(column) != Cells.Kind.TEXT) {
            checkStored(row);
        } else {
            noteMark(row, row.text(column));
        }
        addInRange(row, scanner.value());
        return true;
    }

    /** Takes note of how the next number is spelled, if it is only a part of its cell. */
    void noteSpelling(Cells row, String numeral) {
        if (!role.isAngle() && scanner.scan(numeral)) {
            noteMark(row, numeral);
        }
    }

    private void noteMark(Cells row, String scanned) {
        if (decimal.isNews(scanner.mark())) {
            // No angle reaches a thousand, so its mark cannot be grouping digits.
            decimal.note(scanner, !role.isAngle(), size, scanned, () -> place(row));
        }
    }

    void addInRange(Cells row, double number) {
        if (!(number >= least && number <= largest)) {
            throw outOfRange(row, number);
        }
        add(number);
    }

    void add(double number) {
        if (size == blocks.size() * BLOCK) {
            block = new double[BLOCK];
            blocks.add(block);
        }
        block[size++ % BLOCK] = number;
    }

    double last() {
        return block[(size - 1) % BLOCK];
    }

    @Override
    public void truncate(int rows) {
        size = rows;
        decimal.forget(rows);
    }

    /** Returns the sum so far, with any mark that is still in doubt taken as the decimal mark. */
    double sum() {
        for (; summed < size; summed++) {
            sum += blocks.get(summed / BLOCK)[summed % BLOCK];
        }
        return sum;
    }

    @Override
    public void finish(ClientTable table, byte markElsewhere, byte delimiter) {
        double[] numbers = new double[size];
        for (int from = 0; from < size; from += BLOCK) {
            System.arraycopy(blocks.get(from / BLOCK), 0, numbers, from, Math.min(BLOCK, size - from));
        }
        blocks.clear();
        decimal.resolve(numbers, role.isCoordinate(), markElsewhere, delimiter);
        table.put(role, numbers);
    }

    /** Reads an amount with a currency's sign before or after it, as a spreadsheet exports prices and revenues. */
    private boolean scanMoney(Cells row) {
        String text = row.text(column);
        boolean leads = Character.getType(text.charAt(0)) == Character.CURRENCY_SYMBOL;
        char sign = text.charAt(leads ? 0 : text.length() - 1);
        if (role.isCoordinate() || Character.getType(sign) != Character.CURRENCY_SYMBOL || text.length() == 1) {
            return false;
        }
        if (currency != 0 && currency != sign) {
            throw fault(
                    row,
                    "is " + FileMessages.quote(text) + ", but earlier ones are in " + currency + ". Use one currency.");
        }
        currency = sign;
        return scanner.scan(leads ? text.substring(1) : text.substring(0, text.length() - 1));
    }

    /** Deals with what a spreadsheet shows as something other than the number that it stores. */
    void checkStored(Cells row) {
        if (row.kind(column) == Cells.Kind.DATE) {
            throw fault(
                    row,
                    "is a date; the spreadsheet may have turned a number into one. Format the cell as a number, and check it.");
        }
        if (row.kind(column) == Cells.Kind.PERCENTAGE && role.isBound()) {
            throw percentage(row);
        }
        if (row.kind(column) == Cells.Kind.PERCENTAGE && !sawPercentage) {
            sawPercentage = true;
            messages.warn(
                    "percent-as-number",
                    place(row),
                    "the " + role.label() + " is shown as a percentage, and its value " + row.text(column)
                            + " was read. If that is wrong, format the column as numbers, and check them.");
        }
    }

    private double absentBound(Cells row) {
        String text = row.text(column);
        String word = text.toLowerCase(Locale.ROOT);
        if (role == ColumnRole.CAPACITY && !NO_LIMIT.contains(word)) {
            throw fault(
                    row,
                    "is " + (text.isEmpty() ? "empty" : FileMessages.quote(text))
                            + ". Give a number or \"unlimited\", or leave all capacities out with `capacity none`.");
        }
        if (role == ColumnRole.CAPACITY
                || (role.isBound() && (NO_LIMIT.contains(word) || word.isEmpty() || word.equals("na")))) {
            return Double.POSITIVE_INFINITY;
        }
        if (role.isBound() && text.endsWith("%")) {
            throw percentage(row);
        }
        throw notANumber(row, "Correct or remove the row.");
    }

    InvalidInputException notANumber(Cells row, String remedy) {
        if (row.isEmpty(column)) {
            return fault(
                    row,
                    role == ColumnRole.NEW_WEIGHT
                            ? "is empty. A result that is infeasible or stopped at a limit has no weights to check."
                            : "is empty. Fill it in, or remove the row.");
        }
        if (row.kind(column) == Cells.Kind.UNCALCULATED) {
            return fault(row, UNCALCULATED);
        }
        boolean isAngle = (role == ColumnRole.X || role == ColumnRole.Y) && Angle.parse(row.text(column)) != null;
        return fault(
                row,
                "is " + FileMessages.quote(row.text(column)) + ", which is not a number. "
                        + (isAngle ? "If these are degrees, head the columns lat and lon." : remedy));
    }

    private InvalidInputException percentage(Cells row) {
        return fault(
                row,
                "is a percentage. Give "
                        + (role.isOfMoves()
                                ? "a distance."
                                : "an amount of weight, or one share for all clients as in `"
                                        + role.id().replace('_', '-') + " 20%`."));
    }

    private InvalidInputException outOfRange(Cells row, double number) {
        String is = "is " + row.text(column) + ", but ";
        if (number < 0 && least == 0) {
            return fault(row, is + "cannot be negative. Correct or remove the row.");
        }
        return fault(
                row,
                is + "must lie between " + Numbers.brief(least) + " and " + Numbers.brief(largest) + ". "
                        + (role.isAngle()
                                ? "Check that latitude and longitude are in degrees and not swapped."
                                : "Correct or remove the row."));
    }

    InvalidInputException fault(Cells row, String message) {
        return messages.error(place(row), "the " + role.label() + " " + message);
    }

    String place(Cells row) {
        return row.place() + ", " + title;
    }
}
