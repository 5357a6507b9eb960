package org.invloc.internal.formats.header;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.io.FileMessages;

/** What a column can mean, and the names it goes by. */
public enum ColumnRole {
    ID(
            "id",
            "name label city town place client customer store site node code key clientid customerid storeid siteid"
                    + " nodeid clientname customername storename sitename cityname placename custno nombre nom"),
    X("x coordinate", "easting eastings east xcoord xcoordinate coordx xpos posx pointx utmx rechtswert"),
    Y("y coordinate", "northing northings north ycoord ycoordinate coordy ypos posy pointy utmy hochwert"),
    LON("longitude", "longitude lng long longitud longitudine längengrad decimallongitude"),
    LAT("latitude", "latitude latitud latitudine breitengrad decimallatitude"),
    WEIGHT(
            "weight",
            "weights w wt demand demands population pop inhabitants gewicht bedarf einwohner peso demanda"
                    + " poblacion población poids"),
    COST_INCREASE("cost of an increase", "increasecost costinc costup cplus"),
    COST_DECREASE("cost of a decrease", "decreasecost costdec costdown cminus"),
    MAX_INCREASE("largest increase", "maximumincrease maxinc maxup uplus"),
    MAX_DECREASE("largest decrease", "maximumdecrease maxdec maxdown uminus"),
    NEW_WEIGHT("new weight", "newweights weightnew wnew neww newdemand");

    private final String label;
    private final String canonical = name().toLowerCase(Locale.ROOT).replace("_", "");
    private final String aliases;

    ColumnRole(String label, String aliases) {
        this.label = label;
        this.aliases = " " + aliases + " ";
    }

    /** Returns the role with this id, in any case and spacing; a coordinate may go by an alias. */
    public static ColumnRole named(String id) {
        String key = ColumnNames.key(id);
        StringJoiner ids = new StringJoiner(", ");
        for (ColumnRole role : values()) {
            if (role.canonical.equals(key) || (role.isCoordinate() && role.goesBy(key))) {
                return role;
            }
            ids.add(role.id());
        }
        throw new InvalidInputException(
                "There is no role " + FileMessages.quote(id) + " for --column. The roles are " + ids + ".");
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isCoordinate() {
        return this == X || this == Y || isAngle();
    }

    public boolean isAngle() {
        return this == LON || this == LAT;
    }

    public boolean isBound() {
        return this == MAX_INCREASE || this == MAX_DECREASE;
    }

    public String label() {
        return label;
    }

    /** Returns the {@linkplain ColumnNames#key key} of the id. */
    public String canonical() {
        return canonical;
    }

    public boolean goesBy(String key) {
        String name = isAngle() ? withoutDatum(key) : key;
        return canonical.equals(name) || aliases.contains(" " + name + " ");
    }

    /** Gazetteers add the datum or the unit, as in LATITUD_ETRS89 and lon_dd. */
    private static String withoutDatum(String key) {
        for (String suffix : List.of("wgs84", "etrs89", "nad83", "dd", "deg", "degrees")) {
            if (key.endsWith(suffix)) {
                return key.substring(0, key.length() - suffix.length());
            }
        }
        return key;
    }

    public double largest() {
        if (isAngle()) {
            return this == LON ? 360 : 90;
        }
        return isBound() ? Double.POSITIVE_INFINITY : Clients.LARGEST_NUMBER;
    }
}
