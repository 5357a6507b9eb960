package org.invloc.internal.gis.geometry;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;

/** Tells from a reference system's well-known text, of version 1 or 2, whether points are in degrees or in a plane. */
public final class ReferenceSystem {
    private static final Pattern PROJECTED =
            Pattern.compile("\\bPROJ(?:CS|CRS|ECTEDCRS)\\s*[\\[(]\\s*\"([^\"]{0,100})");
    private static final Pattern GEOGRAPHIC = Pattern.compile("\\bGEO(?:GCS|GCRS|DCRS|GRAPHICCRS|DETICCRS)\\s*[\\[(]");
    private static final Pattern GEOCENTRIC = Pattern.compile("\\bGEOCCS\\b|\"GEOCENTRIC|\\bGEOCENTRICX\\b");
    private static final Pattern METHOD = Pattern.compile("\\b(?:PROJECTION|METHOD)\\s*[\\[(]\\s*\"([^\"]{0,100})");
    private static final Pattern OTHER_ANGLES = Pattern.compile("UNIT\\s*[\\[(]\\s*\"(?:GRAD|GON|RADIAN)");
    private static final Pattern OTHER_MERIDIAN =
            Pattern.compile("PRIMEM\\s*[\\[(]\\s*\"[^\"]{0,100}\"\\s*,\\s*-?[0.]*+[1-9]");

    /** The projections for maps of the whole world. Those for a zone or a country keep distances to a few in a thousand. */
    private static final Pattern STRETCHING =
            Pattern.compile("^MERCATOR|PSEUDO.MERCATOR|PLATE.CARR|EQUIRECTANGULAR|CYLINDRICAL|MOLLWEIDE|ROBINSON"
                    + "|SINUSOIDAL|ECKERT|EQUAL.EARTH|NATURAL.EARTH|WINKEL|GALL|GOODE|BEHRMANN|GRINTEN|AITOFF");

    private ReferenceSystem() {}

    /** Tells the sink what the points are measured in. If the text does not say, it is left to judge by their values. */
    public static void declare(String wellKnownText, FormatInput input, RecordSink records) {
        String text = wellKnownText.toUpperCase(Locale.ROOT);
        Matcher projected = PROJECTED.matcher(text);
        if (projected.find()) {
            records.geographic(false);
            Matcher method = METHOD.matcher(text);
            if (method.find() && STRETCHING.matcher(method.group(1)).find()) {
                input.warn(
                        "projected-coordinates",
                        "the coordinates were read as a plane, but their projection, \""
                                + method.group(1).replace('_', ' ')
                                + "\", stretches distances, as Web Mercator does. Export the layer in WGS 84, or in a local system such as UTM.");
            }
        } else if (GEOCENTRIC.matcher(text).find() && !text.contains("BOUNDCRS")) {
            throw input.error("the coordinates are measured from the centre of the earth. Export the layer in WGS 84.");
        } else if (GEOGRAPHIC.matcher(text).find()) {
            if (OTHER_ANGLES.matcher(text).find()
                    || OTHER_MERIDIAN.matcher(text).find()) {
                throw input.error(
                        "the coordinates are angles, but not degrees from Greenwich. Export the layer in WGS 84.");
            }
            records.geographic(true);
        }
    }
}
