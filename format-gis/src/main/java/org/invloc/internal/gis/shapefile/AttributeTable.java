package org.invloc.internal.gis.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;

/** Streams the rows of a .dbf file, which is a dBASE table: a header, 32 bytes on each field, and rows of fixed width. */
final class AttributeTable {
    private record Field(String name, char type, int offset, int width) {}

    private static final int BLOCK = 32;
    private static final int ROWS_AT = 4;
    private static final int HEADER_LENGTH_AT = 8;
    private static final int ROW_LENGTH_AT = 10;
    private static final int LANGUAGE_AT = 29;
    private static final int NAME_BYTES = 10;
    private static final int TYPE_AT = 11;
    private static final int WIDTH_AT = 16;
    private static final byte END_OF_FIELDS = 0x0D;
    private static final byte DBASE_III = 3;
    private static final int DATE_DIGITS = 8;

    private final InputStream in;
    private final FormatInput input;
    private final CodePage codePage;
    private final List<Field> fields = new ArrayList<>();
    private final long size;
    private final byte[] row;

    /** Takes what the .cpg file says, which may be nothing. */
    AttributeTable(InputStream in, String cpg, FormatInput input) throws IOException {
        this.in = in;
        this.input = input;
        ByteBuffer header = ByteBuffer.wrap(fill(new byte[BLOCK])).order(ByteOrder.LITTLE_ENDIAN);
        size = Integer.toUnsignedLong(header.getInt(ROWS_AT));
        row = new byte[header.getChar(ROW_LENGTH_AT)];
        codePage = new CodePage(cpg, Byte.toUnsignedInt(header.get(LANGUAGE_AT)), input);
        byte[] descriptions = fill(new byte[Math.max(0, header.getChar(HEADER_LENGTH_AT) - BLOCK)]);
        // Each row starts with the mark for a deleted one.
        int offset = 1;
        for (int at = 0; at + BLOCK <= descriptions.length && descriptions[at] != END_OF_FIELDS; at += BLOCK) {
            int width = Byte.toUnsignedInt(descriptions[at + WIDTH_AT]);
            fields.add(new Field(
                    codePage.decode(descriptions, at, descriptions[at + NAME_BYTES] == 0 ? NAME_BYTES : TYPE_AT),
                    (char) descriptions[at + TYPE_AT],
                    offset,
                    width));
            offset += width;
        }
        if (descriptions.length == 0 || offset > row.length) {
            throw damaged("its fields do not fit its rows");
        }
    }

    /** No text starts with this version, a date, and a first field of a known type. */
    static boolean startsTable(byte[] start) {
        return start.length > 2 * BLOCK
                && start[0] == DBASE_III
                && start[2] >= 1
                && start[2] <= 12
                && "CNFDL".indexOf(start[BLOCK + TYPE_AT]) >= 0;
    }

    /** Returns the number of rows, with those that are deleted. */
    long size() {
        return size;
    }

    /** Moves to the next row, and tells whether it counts, as opposed to being deleted. */
    boolean next() throws IOException {
        return fill(row)[0] != '*';
    }

    void deliver(RecordSink records) {
        for (Field field : fields) {
            // The other types are binary, or point into a further file.
            if ("CNFDL".indexOf(field.type()) < 0 || !records.wants(field.name())) {
                continue;
            }
            String text = codePage.decode(row, field.offset(), field.width());
            switch (field.type()) {
                case 'N', 'F' -> deliverNumber(field.name(), text, records);
                // With hyphens, 20240131 cannot pass for a weight.
                case 'D' ->
                    records.text(
                            field.name(),
                            text.length() == DATE_DIGITS
                                    ? text.substring(0, 4) + "-" + text.substring(4, 6) + "-" + text.substring(6)
                                    : text);
                default -> records.text(field.name(), text);
            }
        }
    }

    /** Whole numbers stay text, since a long id would lose digits. Asterisks stand for no value. */
    private static void deliverNumber(String name, String text, RecordSink records) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            records.text(name, text.startsWith("*") ? "" : text);
            return;
        }
        try {
            records.number(name, new BigDecimal(text.replace(',', '.')).doubleValue());
        } catch (NumberFormatException notANumber) {
            records.text(name, text);
        }
    }

    private byte[] fill(byte[] bytes) throws IOException {
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
            throw damaged("it is cut short");
        }
        return bytes;
    }

    private InvalidInputException damaged(String reason) {
        return input.error("the .dbf file is damaged: " + reason + ". Export or download the layer again.");
    }
}
