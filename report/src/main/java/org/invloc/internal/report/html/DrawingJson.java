package org.invloc.internal.report.html;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.invloc.api.Site;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Listing;
import org.invloc.internal.document.content.Table;

/** Hands a drawing, or the rows behind a table, to the page's scripts. */
public enum DrawingJson {
    /** Leaves out the whole of long ids, which could swell a page. */
    FOR_PAGE,
    /** Has the whole of long ids, by which a host names what the user picks. */
    FOR_HOST;

    /** Returns JSON without a single {@code <}, so no text in it can end the script element that holds it. */
    public String of(Drawing drawing) {
        return of(drawing.parts());
    }

    /** Returns JSON that is as safe. Numbers sort by their ranks, which are shorter; those that lack one have −1. */
    public static String of(Listing listing) {
        List<Map<String, Object>> columns = listing.columns().stream()
                .map(column -> Map.<String, Object>of(
                        "texts",
                        column.cells().stream().map(Table.Cell::text).toList(),
                        "ranks",
                        column.numeric() ? ranksOf(column.cells()) : List.of()))
                .toList();
        return FOR_PAGE.of(Map.of(
                "columns", columns, "sortable", listing.sortable(), "noun", listing.noun(), "note", listing.note()));
    }

    private static List<Integer> ranksOf(List<Table.Cell> cells) {
        double[] keys =
                cells.stream().mapToDouble(Table.Cell::key).sorted().distinct().toArray();
        return cells.stream()
                .map(cell -> cell.exists() ? Arrays.binarySearch(keys, cell.key()) : -1)
                .toList();
    }

    private String of(Map<String, Object> parts) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            write(parts, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            // Map.of changes its order from run to run, and the page must not.
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
                if (this == FOR_HOST || !entry.getKey().equals(Drawing.WHOLE_ID)) {
                    json.writeFieldName(entry.getKey().toString());
                    write(entry.getValue(), json);
                }
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Site site) {
            double[] coordinates = site.coordinates().toArray();
            json.writeArray(coordinates, 0, coordinates.length);
        } else {
            json.writeObject(value);
        }
    }
}
