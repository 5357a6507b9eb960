package org.invloc.internal.formats.text;

import java.io.IOException;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.TablePreview;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.PeekedInput;
import org.invloc.internal.formats.rows.TableReader;

/** Delimited text. */
public final class TextFormat {
    private TextFormat() {}

    public static ClientTable read(PeekedInput input, ReadOptions options, FileMessages messages) throws IOException {
        byte declared = DelimiterDetector.declared(input.start());
        byte delimiter = options.dialect().delimiter() != Dialect.DETECT
                ? options.dialect().delimiter()
                : declared;
        // A delimiter that was given for the clients need not be that of their weights.
        if (delimiter == Dialect.DETECT
                || (options.weightsOnly() && input.start().indexOf(delimiter) < 0)) {
            delimiter = DelimiterDetector.detect(input, options);
        }
        RowReader rows = new DelimitedRows(input.stream(), delimiter, true, messages);
        if (declared != Dialect.DETECT) {
            rows.next();
        }
        return TableReader.read(TablePreview.of(rows, options, messages), rows, delimiter, options, messages);
    }
}
