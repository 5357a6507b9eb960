package org.invloc.internal.report.content;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.invloc.api.Site;

/** The data that the page's scripts draw, in named parts, and notes to the reader, such as what was left out. */
public final class Drawing {
    private final Map<String, Object> parts = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Adds a part made of maps, lists, strings, numbers, booleans and sites. */
    public void put(String name, Object part) {
        parts.put(name, part);
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public boolean has(String name) {
        return parts.containsKey(name);
    }

    /** Tells whether there is a map, and it is of the globe. */
    public boolean isGeographic() {
        return Boolean.TRUE.equals(parts.get("geographic"));
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns JSON without a single {@code <}, so no text in it can end the script element that holds it. */
    public String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            write(parts, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private static void write(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            // Map.of changes its order from run to run, and the page must not.
            for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(entry.getValue(), json);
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
