package org.invloc.internal.formats.text;

import java.io.IOException;
import org.apache.commons.io.function.IOFunction;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.input.BuiltInFormat;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.TextInput;
import org.invloc.internal.formats.rows.TableReader;

/** Delimited text. It is asked last and takes every file, so it also says what to do with one that is no text. */
public final class TextFormat extends BuiltInFormat {
    /** The refusal of KML, plain or zipped. */
    public static final String KML =
            "it is KML, which no installed format reads. Convert it to GeoJSON, in a GIS or with"
                    + " GDAL: ogr2ogr places.geojson FILE";

    public TextFormat() {
        super("text", "CSV and other delimited text");
    }

    /** Returns the rows, split at the delimiter that was given, declared in the file, or else guessed from its start. */
    public static RowReader rows(OpenFile file, IOFunction<TextInput, Byte> guess) throws IOException {
        TextInput text = requireText(file);
        ReadOptions options = file.options();
        byte declared = DelimiterDetector.declared(text.start());
        byte given = options.dialect().delimiter();
        byte delimiter = given != Dialect.DETECT ? given : declared;
        // A delimiter that was given for the clients need not be that of the other files.
        boolean meantForThisFile =
                options.purpose() == ReadOptions.Purpose.CLIENTS || text.start().indexOf(delimiter) >= 0;
        if (delimiter == Dialect.DETECT || !meantForThisFile) {
            delimiter = guess.apply(text);
        }
        RowReader rows = new DelimitedRows(text.reader(), delimiter, true, file.messages());
        if (declared != Dialect.DETECT) {
            rows.next();
        }
        return rows;
    }

    @Override
    protected boolean matches(OpenFile file) {
        return true;
    }

    @Override
    protected ClientTable tableOf(OpenFile file) throws IOException {
        return TableReader.read(
                rows(file, text -> DelimiterDetector.detect(text, file.options())), file.options(), file.messages());
    }

    private static TextInput requireText(OpenFile file) throws IOException {
        TextInput text = file.text();
        if (file.isCompoundFile()) {
            throw file.error(
                    "it is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.");
        }
        if (isMarkup(text.start().stripLeading())) {
            throw file.error(
                    text.start().contains("<kml")
                            ? KML
                            : "it is XML or a web page, and in no installed format. Export it as CSV, .xlsx or GeoJSON.");
        }
        if (text.isBinary()) {
            throw file.error("it is not text, and in no installed format. Export it as CSV, .xlsx or GeoJSON. If it is"
                    + " UTF-16 without a byte-order mark, give `encoding utf-16le` or `encoding utf-16be`.");
        }
        return text;
    }

    private static boolean isMarkup(String start) {
        return start.startsWith("<?xml")
                || start.regionMatches(true, 0, "<!doctype", 0, 9)
                || start.startsWith("<html")
                || start.startsWith("<kml");
    }
}
