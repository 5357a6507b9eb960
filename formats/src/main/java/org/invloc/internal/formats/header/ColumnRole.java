package org.invloc.internal.formats.header;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** What a column can mean, and the names it goes by. Among them are those that a shapefile cuts to ten letters. */
public enum ColumnRole {
    ID(
            "id",
            "name label city town place client customer store site node code key clientid customerid storeid siteid"
                    + " nodeid clientname customername storename sitename cityname placename custno nombre nom"),
    X("x coordinate", "easting eastings east xcoord xcoordinate coordx xpos posx pointx utmx rechtswert"),
    Y("y coordinate", "northing northings north ycoord ycoordinate coordy ypos posy pointy utmy hochwert"),
    LON("longitude", "longitude lng long longitud longitudine längengrad decimallongitude"),
    LAT("latitude", "latitude latitud latitudine breitengrad decimallatitude"),
    LAT_LON("latitude and longitude", ""),
    LON_LAT("longitude and latitude", ""),
    X_Y("x and y", "eastingnorthing"),
    POINT(
            "place",
            "coordinates coordinate coords coord geometry geom thegeom wkt wktgeom shape location geolocation geopoint"
                    + " position gps koordinaten coordenadas coordonnées"),
    WEIGHT(
            "weight",
            "weights w wt demand demands population pop inhabitants gewicht bedarf einwohner peso demanda"
                    + " poblacion población poids"),
    COST_INCREASE("cost of an increase", "increasecost costinc costincre costup cplus"),
    COST_DECREASE("cost of a decrease", "decreasecost costdec costdecre costdown cminus"),
    MAX_INCREASE("largest increase", "maximumincrease increasemax increaselimit maxinc maxincrea maxup uplus"),
    MAX_DECREASE("largest decrease", "maximumdecrease decreasemax decreaselimit maxdec maxdecrea maxdown uminus"),
    MOVE_COST("cost of a move", "costmove"),
    COST_EAST("cost of a move east", ""),
    COST_WEST("cost of a move west", ""),
    COST_NORTH("cost of a move north", ""),
    COST_SOUTH("cost of a move south", ""),
    MAX_MOVE("longest move", "movemax"),
    MAX_EAST("longest move east", ""),
    MAX_WEST("longest move west", ""),
    MAX_NORTH("longest move north", ""),
    MAX_SOUTH("longest move south", ""),
    NEW_WEIGHT("new weight", "newweights weightnew wnew neww newdemand"),
    OPENING_COST("opening cost", "fixedcost"),
    CAPACITY("capacity", ""),
    /** Has no name of its own, and its column may play another role too. */
    GROUP("group", "");

    private static final Map<String, ColumnRole> BY_NAME = byName();
    private static final List<String> DATUMS = List.of("wgs84", "etrs89", "nad83", "dd", "deg", "degrees");

    private final String label;
    private final String canonical = name().toLowerCase(Locale.ROOT).replace("_", "");
    private final String aliases;

    ColumnRole(String label, String aliases) {
        this.label = label;
        this.aliases = aliases;
    }

    private static Map<String, ColumnRole> byName() {
        Map<String, ColumnRole> roles = new HashMap<>();
        for (ColumnRole role : values()) {
            for (String name : (role.canonical + " " + role.aliases).strip().split(" ", -1)) {
                roles.put(name, role);
            }
        }
        return roles;
    }

    /** Returns the role with this id, in any case and spacing; a coordinate may go by an alias. */
    public static ColumnRole named(String id) {
        String key = ColumnNames.key(id);
        StringJoiner ids = new StringJoiner(", ");
        for (ColumnRole role : EnumSet.range(ID, NEW_WEIGHT)) {
            if (role.canonical.equals(key) || (role.isCoordinate() && role.goesBy(key))) {
                return role;
            }
            ids.add(role.id());
        }
        throw new InvalidInputException(
                "There is no role " + FileMessages.quote(id) + " for `column`. The roles are " + ids + ".");
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isCoordinate() {
        return this == X || this == Y || isAngle() || isPair();
    }

    /** Tells whether the column holds both coordinates. */
    public boolean isPair() {
        return isBetween(LAT_LON, POINT);
    }

    public boolean isWeight() {
        return this == WEIGHT || this == NEW_WEIGHT;
    }

    /** Tells whether only a site has it. */
    public boolean isOfSites() {
        return this == OPENING_COST || this == CAPACITY;
    }

    /** Tells whether it says which row this is, or where. */
    public boolean identifies() {
        return this == ID || isCoordinate();
    }

    /** Returns the setting that names its column. */
    public String setting() {
        return this == GROUP ? "keep-total-by" : isOfSites() ? id().replace('_', '-') : "column " + id();
    }

    public boolean isOfMoves() {
        return isBetween(MOVE_COST, MAX_SOUTH);
    }

    /** Returns the role that gives this one's value for all four headings, or else this one. */
    public ColumnRole forAllHeadings() {
        return isBetween(COST_EAST, COST_SOUTH) ? MOVE_COST : isBetween(MAX_EAST, MAX_SOUTH) ? MAX_MOVE : this;
    }

    private boolean isBetween(ColumnRole first, ColumnRole last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }

    public boolean isAngle() {
        return this == LON || this == LAT;
    }

    public boolean isBound() {
        return this == MAX_INCREASE || this == MAX_DECREASE || isBetween(MAX_MOVE, MAX_SOUTH);
    }

    public String label() {
        return label;
    }

    /** Returns the {@linkplain ColumnNames#key key} of the id. */
    public String canonical() {
        return canonical;
    }

    public boolean goesBy(String key) {
        return goingBy(key) == this;
    }

    /** Returns the role that has this key for its name or an alias, or null. */
    static @Nullable ColumnRole goingBy(String key) {
        ColumnRole angle = BY_NAME.get(withoutDatum(key));
        return angle != null && angle.isAngle() ? angle : BY_NAME.get(key);
    }

    /** Returns by how many slips a key misses the nearest of this role's names. A short alias must stand at its start. */
    int slipsOf(String key) {
        return Arrays.stream(aliases.split(" ", -1))
                .filter(alias -> alias.length() >= canonical.length() || (!alias.isEmpty() && key.startsWith(alias)))
                .mapToInt(alias -> ColumnNames.slips(key, alias))
                .reduce(ColumnNames.slips(key, canonical), Math::min);
    }

    /** Gazetteers add the datum or the unit, as in LATITUD_ETRS89 and lon_dd. */
    private static String withoutDatum(String key) {
        for (String suffix : DATUMS) {
            if (key.endsWith(suffix)) {
                return key.substring(0, key.length() - suffix.length());
            }
        }
        return key;
    }

    public double largest() {
        if (isAngle()) {
            return this == LON ? DegreeRange.LARGEST_LONGITUDE : DegreeRange.LARGEST_LATITUDE;
        }
        return isBound() || this == CAPACITY ? Double.POSITIVE_INFINITY : Clients.LARGEST_NUMBER;
    }
}
