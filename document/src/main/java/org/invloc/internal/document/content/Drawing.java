package org.invloc.internal.document.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.internal.document.words.Names;
import org.jspecify.annotations.Nullable;

/** The layers of the map and the charts, under the names that a page's scripts know, and notes to the reader. */
public final class Drawing {
    /** The field for an id that is shown shortened. */
    public static final String WHOLE_ID = "wholeId";

    private final Map<String, Object> parts = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private @Nullable Curve curve;

    /**
     * The words of a chart of one amount against another, whose points are the part {@code curve}.
     *
     * @param title its heading
     * @param note how to read it
     */
    public record Curve(String title, String note) {}

    /** Returns fields to add to, which hold the whole of an id if it is too long to show. */
    public static Map<String, Object> fieldsFor(String id) {
        return new HashMap<>(Names.of(id).equals(id) ? Map.of() : Map.of(WHOLE_ID, id));
    }

    /** Adds a part made of maps, lists, strings, numbers, booleans and sites. */
    public void put(String name, Object part) {
        parts.put(name, part);
    }

    public void putCurve(Curve words, Object part) {
        curve = words;
        put("curve", part);
    }

    /** Adds a note on the map, such as what was left out. */
    public void note(String sentence) {
        notes.add(sentence);
        put("notes", notes());
    }

    public boolean has(String name) {
        return parts.containsKey(name);
    }

    /** Tells whether there is a map, and it is of the globe. */
    public boolean isGeographic() {
        return Boolean.TRUE.equals(parts.get("geographic"));
    }

    public Map<String, Object> parts() {
        return Map.copyOf(parts);
    }

    public Optional<Curve> curve() {
        return Optional.ofNullable(curve);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
