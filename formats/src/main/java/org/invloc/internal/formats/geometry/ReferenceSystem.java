package org.invloc.internal.formats.geometry;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.invloc.api.DistanceUnit;

/** A reference system, from its well-known text of version 1 or 2, in any dialect, or from a name such as EPSG:32632. */
public final class ReferenceSystem {
    /** What its coordinates are. */
    public enum Kind {
        /** The file does not say. */
        UNDEFINED,
        /** The name is not in the EPSG's table. */
        UNKNOWN,
        DEGREES,
        WEB_MERCATOR,
        /** A projection for a zone, a country or a continent, which keeps distances there. */
        PLANE,
        /** A projection for maps of the whole world, which stretches them. */
        WORLD_MAP,
        /** Angles that are not degrees from Greenwich, or distances from the centre of the earth. */
        OTHER
    }

    public static final ReferenceSystem UNDEFINED = new ReferenceSystem("", "", Kind.UNDEFINED);
    public static final ReferenceSystem UNNAMED_PLANE = new ReferenceSystem("", "", Kind.PLANE);
    public static final ReferenceSystem WGS_84 =
            new ReferenceSystem("EPSG:4326", "GEOGCS[\"WGS 84\",SPHEROID[\"WGS 84\",6378137]]", Kind.DEGREES);

    public static final double WEB_MERCATOR_HALF_TURN = Math.PI * 6_378_137;

    private static final String EPSG_TABLE = "proj4/wkt/epsg.properties";
    private static final Pattern CODE = pattern("^(?:.*EPSG\\b.*[:/])?(\\d+)$");
    private static final Pattern OWN_CODE = pattern("(?:AUTHORITY|ID)\\[\"(EPSG|ESRI)\", ?\"?(\\d+)\"?]\\s*]$");
    private static final Pattern NAMES_WGS_84 = pattern("CRS:?84H?$|(?:^|[:/])4326$");
    private static final Pattern NAMES_WEB_MERCATOR = pattern("(?:^|[:/])(?:3785|900913|102100|102113)$");

    private static final String OPENS = "\\s*[\\[(]\\s*\"";
    private static final String NUMBER = "[^\"]{0,100}\"\\s*,\\s*([-+]?\\d+\\.?\\d*(?:E[-+]?\\d+)?)";
    private static final Pattern TITLE = pattern(OPENS + "([^\"]{0,100})");
    private static final Pattern PROJECTED = pattern("\\bPROJ(?:CS|CRS|ECTEDCRS)" + OPENS);
    private static final Pattern GEOGRAPHIC = pattern("\\bGEO(?:GCS|GCRS|DCRS|GRAPHICCRS|DETICCRS)" + OPENS);
    private static final Pattern NOT_DEGREES = pattern("\\bGEOCCS\\b|\\bGEOCENTRICX\\b|UNIT" + OPENS
            + "(?:GRAD|GON|RADIAN)|PRIMEM" + OPENS + "[^\"]{0,100}\"\\s*,\\s*-?[0.]*+[1-9]");
    private static final Pattern WEB_MERCATOR = pattern("PSEUDO.MERCATOR|WEB.MERCATOR|GOOGLE.(?:MAPS.GLOBAL.)?MERCATOR"
            + "|MERCATOR.AUXILIARY.SPHERE|POPULAR.VISUALISATION");
    private static final Pattern WORLD_MAP = pattern("^PROJ\\w+" + OPENS + "(?:WORLD|SPHERE)_|\\b(?:PROJECTION|METHOD)"
            + OPENS + "(?:MERCATOR|(?!SWISS)[^\"]{0,50}(?:PLATE.CARR|EQUIRECTANGULAR|CYLINDRICAL|MOLLWEIDE|ROBINSON"
            + "|SINUSOIDAL|ECKERT|EQUAL.EARTH|NATURAL.EARTH|WINKEL|GALL|GOODE|BEHRMANN|GRINTEN|AITOFF))");

    private static final Pattern RADIUS = pattern("\\b(?:SPHEROID|ELLIPSOID)" + OPENS + NUMBER);
    private static final Pattern UNIT = pattern("UNIT" + OPENS + NUMBER);

    // The parameters that place a projection's origin, as the dialects name them. The rest only bend it a little.
    private static final Pattern MERIDIAN = parameter("CENTRAL.MERIDIAN|LONGITUDE.OF");
    private static final Pattern LATITUDE = parameter("LATITUDE.OF.(?:\\w+.)?(?:ORIGIN|CENT)");
    private static final Pattern EASTING = parameter("FALSE.EASTING|EASTING.AT");
    private static final Pattern NORTHING = parameter("FALSE.NORTHING|NORTHING.AT");

    /** Round a pole, some dialects call this parallel the latitude of the origin. */
    private static final Pattern PARALLEL = parameter("(?:LATITUDE.OF.)?STANDARD.PARALLEL");

    private static final Pattern POLAR = pattern("POLAR.STEREOGRAPHIC|STEREOGRAPHIC.(?:NORTH|SOUTH).POLE");

    private final String definition;
    private final String text;
    private final Kind kind;

    private ReferenceSystem(String definition, String text, Kind kind) {
        this.definition = definition;
        this.text = text;
        this.kind = kind;
    }

    /** Reads well-known text or a name. Nothing at all, or "undefined" as in a GeoPackage, is {@link #UNDEFINED}. */
    public static ReferenceSystem of(String definition) {
        if (definition.isBlank() || definition.equalsIgnoreCase("undefined")) {
            return UNDEFINED;
        }
        if (TITLE.matcher(definition).find()) {
            return new ReferenceSystem(definition, definition, kindOf(definition));
        }
        if (NAMES_WGS_84.matcher(definition).find()) {
            return WGS_84;
        }
        Matcher code = CODE.matcher(NAMES_WEB_MERCATOR.matcher(definition).find() ? "3857" : definition);
        if (!code.find()) {
            return new ReferenceSystem(definition, "", Kind.UNKNOWN);
        }
        String text = lookUp(code.group(1));
        return new ReferenceSystem(
                "urn:ogc:def:crs:EPSG::" + code.group(1), text, text.isEmpty() ? Kind.UNKNOWN : kindOf(text));
    }

    /** Returns the code that ends well-known text as a name, which more programs know, or else the definition itself. */
    public static String shortName(String definition) {
        Matcher code = OWN_CODE.matcher(definition);
        return code.find() ? "urn:ogc:def:crs:" + code.group(1) + "::" + code.group(2) : definition;
    }

    public Kind kind() {
        return kind;
    }

    /** Returns what {@link #of} reads as this system. */
    public String definition() {
        return definition;
    }

    /** Returns its name for a message. */
    public String title() {
        Matcher title = TITLE.matcher(text);
        return title.find() ? title.group(1) : definition;
    }

    /**
     * Tells whether the same coordinates mean the same place in both. Datums on an ellipsoid of one size count as one,
     * as WGS 84, ETRS89 and NAD83 do, which differ by a metre or two.
     */
    public boolean matches(ReferenceSystem other) {
        boolean isNamedAlike = shortName(definition).equals(shortName(other.definition));
        if (isNamedAlike || kind == Kind.UNKNOWN || other.kind == Kind.UNKNOWN) {
            return isNamedAlike;
        }
        double[] own = figures();
        double[] others = other.figures();
        return IntStream.range(0, own.length)
                .allMatch(i -> Math.abs(own[i] - others[i]) <= 1e-7 * Math.max(1, Math.abs(own[i])));
    }

    /** Returns the unit of x and y, if they lie in a plane that keeps distances. */
    public Optional<DistanceUnit> unit() {
        return kind == Kind.PLANE ? DistanceUnit.ofMetres(unitSize()) : Optional.empty();
    }

    private double unitSize() {
        // A height's unit may follow that of the plane.
        String flat = text.split("(?i)\\bVERT_?(?:CS|CRS)\\b", 2)[0];
        List<MatchResult> units = UNIT.matcher(flat).results().toList();
        return units.isEmpty()
                ? 0
                : Double.parseDouble(units.get(units.size() - 1).group(1));
    }

    private double[] figures() {
        double latitude =
                first(POLAR.matcher(text).find() && PARALLEL.matcher(text).find() ? PARALLEL : LATITUDE);
        return new double[] {
            first(MERIDIAN),
            latitude,
            first(EASTING),
            first(NORTHING),
            first(RADIUS),
            kind == Kind.DEGREES ? 0 : unitSize()
        };
    }

    private double first(Pattern pattern) {
        Matcher number = pattern.matcher(text);
        return number.find() ? Double.parseDouble(number.group(1)) : 0;
    }

    private static Kind kindOf(String text) {
        if (PROJECTED.matcher(text).find()) {
            if (WEB_MERCATOR.matcher(text).find()) {
                return new ReferenceSystem(text, text, Kind.PLANE).isUnshiftedMetres()
                        ? Kind.WEB_MERCATOR
                        : Kind.WORLD_MAP;
            }
            return WORLD_MAP.matcher(text).find() ? Kind.WORLD_MAP : Kind.PLANE;
        }
        if (NOT_DEGREES.matcher(text).find()) {
            return Kind.OTHER;
        }
        return GEOGRAPHIC.matcher(text).find() ? Kind.DEGREES : Kind.UNDEFINED;
    }

    private boolean isUnshiftedMetres() {
        return Arrays.equals(figures(), new double[] {0, 0, 0, 0, 6_378_137, 1});
    }

    /** Returns the text for a code, or none. The table is not kept, since it is large and seldom needed. */
    private static String lookUp(String code) {
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(ReferenceSystem.class.getClassLoader().getResourceAsStream(EPSG_TABLE)),
                StandardCharsets.ISO_8859_1))) {
            String key = code + "=";
            return table.lines()
                    .filter(line -> line.startsWith(key))
                    .findFirst()
                    .map(line -> line.substring(key.length()))
                    .orElse("");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Pattern parameter(String names) {
        return pattern("PARAMETER" + OPENS + "(?:" + names + ")" + NUMBER);
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
