package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.internal.formats.coordinates.Hemisphere;
import org.jspecify.annotations.Nullable;

/**
 * What the words of a column's name say about a coordinate, as in {@code geo_lat}, {@code INTPTLONG},
 * {@code X (longitude)}, {@code Longitude (W)}, {@code lat_min} or {@code E/W}.
 *
 * @param axis the coordinate or the pair that it names, or null
 * @param hemisphere the one that it names for all its values, or null
 * @param qualifier the words that are left, which the columns of one place have in common
 */
record CoordinateName(
        @Nullable ColumnRole axis, Part part, @Nullable Hemisphere hemisphere, String qualifier) {
    /** Which part of an angle a column holds. */
    enum Part {
        DEGREES,
        MINUTES,
        SECONDS,
        /** A lone "S": the seconds beside a column of minutes, and otherwise degrees south. */
        SECONDS_OR_SOUTH,
        HEMISPHERE
    }

    private static final int LONGEST = 100;
    private static final String LAT = "latitudine|latitude|latitud|breitengrad|lat";
    private static final String LON = "longitudine|longitude|longitud|längengrad|long|lng|lon";
    private static final Pattern ANGLE = Pattern.compile("(" + LAT + ")|" + LON);
    private static final Pattern PAIR =
            Pattern.compile("((?:" + LAT + ")(?:and)?(?:" + LON + "))|(?:" + LON + ")(?:and)?(?:" + LAT + ")");
    private static final Set<String> DEGREES = Set.of("deg", "degs", "degree", "degrees", "grad", "grados", "dd");
    private static final Set<String> MINUTES =
            Set.of("m", "mm", "min", "mins", "minute", "minutes", "minuten", "minutos");
    private static final Set<String> SECONDS =
            Set.of("ss", "sec", "secs", "second", "seconds", "sek", "sekunden", "segundos");
    private static final Set<String> HEMISPHERES =
            Set.of("ns", "ew", "we", "h", "hem", "hemi", "hemis", "hemisphere", "dir", "direction", "ref");
    private static final Set<String> FILLERS = Set.of(
            "x", "y", "d", "dec", "decimal", "in", "of", "or", "positive", "wgs", "84", "wgs84", "etrs89", "nad83");

    /** "Longitude (west is negative)" explains the sign, and does not say where the values lie. */
    private static final Pattern EXPLAINS_SIGN =
            Pattern.compile("neg|minus|[(\\[=] ?[-−]|[-−] ?(?:[)\\]=]|$)", Pattern.CASE_INSENSITIVE);

    static CoordinateName of(String name) {
        List<String> words =
                name.length() > LONGEST ? new ArrayList<>(List.of(name)) : ColumnNames.words(spelledOut(name));
        Matcher pair = PAIR.matcher(String.join("", words));
        if (pair.find()) {
            return new CoordinateName(
                    pair.group(1) != null ? ColumnRole.LAT_LON : ColumnRole.LON_LAT, Part.DEGREES, null, "");
        }
        // Only the languages that spell the name so write "O" for the west.
        boolean isRomance = words.stream().anyMatch(word -> word.startsWith("longitud"));
        words.replaceAll(word -> isRomance && word.equals("o") ? "w" : word);
        ColumnRole axis = takeAxis(words);
        Set<Hemisphere> sides = EnumSet.noneOf(Hemisphere.class);
        StringBuilder qualifier = new StringBuilder();
        Set<Part> parts = EnumSet.noneOf(Part.class);
        for (String word : words) {
            Hemisphere side = Hemisphere.named(word);
            Part part = partOf(word);
            if (side != null) {
                sides.add(side);
            } else if (part != null) {
                parts.add(part);
            } else if (!FILLERS.contains(word)) {
                qualifier.append(word);
            }
        }
        if (sides.size() > 1) {
            parts.add(Part.HEMISPHERE);
        } else if (words.contains("s") && parts.isEmpty()) {
            parts.add(axis == ColumnRole.LAT ? Part.SECONDS_OR_SOUTH : Part.SECONDS);
        }
        Hemisphere only = sides.size() == 1 ? sides.iterator().next() : null;
        boolean namesSide = only != null
                && only.isOfLatitude() == (axis == ColumnRole.LAT)
                && !EXPLAINS_SIGN.matcher(name).find();
        Part part = parts.size() == 1 ? parts.iterator().next() : Part.DEGREES;
        return new CoordinateName(axis, part, namesSide ? only : null, qualifier.toString());
    }

    /** Tells whether the name is nothing but a latitude or a longitude with its unit. */
    boolean isPlainAngle() {
        return axis != null && axis.isAngle() && qualifier.isEmpty();
    }

    /** Returns the axis of the other coordinate, or null if this is none. */
    @Nullable
    ColumnRole otherAxis() {
        if (axis == ColumnRole.X || axis == ColumnRole.Y) {
            return axis == ColumnRole.X ? ColumnRole.Y : ColumnRole.X;
        }
        return axis == ColumnRole.LAT ? ColumnRole.LON : axis == ColumnRole.LON ? ColumnRole.LAT : null;
    }

    private static String spelledOut(String name) {
        return name.replace("°", " deg ")
                .replace("''", " sec ")
                .replace("\"", " sec ")
                .replace("″", " sec ")
                .replace("'", " min ")
                .replace("′", " min ");
    }

    /** Finds the word that names the axis, and leaves the others in the list. A whole word beats part of one. */
    private static @Nullable ColumnRole takeAxis(List<String> words) {
        for (boolean whole : new boolean[] {true, false}) {
            for (int i = 0; i < words.size(); i++) {
                String word = words.get(i);
                Matcher angle = ANGLE.matcher(word);
                if (whole ? angle.matches() : angle.find()) {
                    words.set(i, word.substring(angle.end()));
                    words.add(i, word.substring(0, angle.start()));
                    words.removeIf(String::isEmpty);
                    return angle.group(1) != null ? ColumnRole.LAT : ColumnRole.LON;
                }
            }
        }
        if (words.contains("x") == words.contains("y")) {
            return null;
        }
        if (Collections.disjoint(words, DEGREES)) {
            return words.contains("x") ? ColumnRole.X : ColumnRole.Y;
        }
        return words.contains("x") ? ColumnRole.LON : ColumnRole.LAT;
    }

    private static @Nullable Part partOf(String word) {
        if (MINUTES.contains(word)) {
            return Part.MINUTES;
        }
        if (SECONDS.contains(word)) {
            return Part.SECONDS;
        }
        return DEGREES.contains(word) ? Part.DEGREES : HEMISPHERES.contains(word) ? Part.HEMISPHERE : null;
    }
}
