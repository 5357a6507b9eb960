package org.invloc.internal.roads;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Point;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat.HeaderBlock;
import org.openstreetmap.osmosis.osmbinary.Osmformat.PrimitiveBlock;
import org.openstreetmap.osmosis.osmbinary.Osmformat.PrimitiveGroup;

/** Writes roads as an .osm.pbf. They are laid out in kilometres east and north of 30° W on the equator, in the ocean. */
final class MadeUpMap {
    /** On GraphHopper's sphere of radius 6,371 km. */
    private static final double KM_PER_DEGREE = 6371 * Math.PI / 180;

    private final List<Point> nodes = new ArrayList<>();
    private final List<String> strings = new ArrayList<>(List.of(""));
    private final PrimitiveGroup.Builder ways = PrimitiveGroup.newBuilder();
    private final HeaderBlock.Builder header = HeaderBlock.newBuilder().addRequiredFeatures("OsmSchema-V0.6");

    static Point at(double east, double north) {
        return new Point(-30 + east / KM_PER_DEGREE, north / KM_PER_DEGREE);
    }

    /**
     * The example of the manual. Cars go at nine tenths of a limit, which is 36 km/h on all but the highway's 90.
     *
     * <pre>
     *  3  Hill ---------------- Pass
     *      |                     |
     *      |                     v  one way
     *  0  West ======+======== East ---- Quay      Islet
     *      0         ¦ path      6        9        12-13
     * -2            Hut
     * </pre>
     */
    static MadeUpMap valley() {
        return new MadeUpMap()
                .road("highway=primary maxspeed=100", 0, 0, 3, 0, 6, 0)
                .road("highway=tertiary maxspeed=40", 0, 0, 0, 3, 6, 3)
                .road("highway=tertiary maxspeed=40 oneway=yes", 6, 3, 6, 0)
                .road("highway=tertiary maxspeed=40", 6, 0, 9, 0)
                .road("highway=footway", 3, 0, 3, -2)
                .road("highway=tertiary maxspeed=40", 12, 0, 13, 0);
    }

    /** Adds a road with tags such as {@code oneway=yes}, through pairs of east and north. Roads meet at equal pairs. */
    MadeUpMap road(String tags, double... kilometres) {
        Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(ways.getWaysCount() + 1);
        for (String tag : tags.split(" ")) {
            way.addKeys(numberOf(tag.split("=")[0], strings)).addVals(numberOf(tag.split("=")[1], strings));
        }
        long previous = 0;
        for (int k = 0; k < kilometres.length; k += 2) {
            long id = numberOf(at(kilometres[k], kilometres[k + 1]), nodes) + 1;
            way.addRefs(id - previous);
            previous = id;
        }
        ways.addWays(way);
        return this;
    }

    /** States in the header what the map covers. */
    MadeUpMap covering(Point southWest, Point northEast) {
        header.setBbox(Osmformat.HeaderBBox.newBuilder()
                .setLeft(Math.round(southWest.x() * 1e9))
                .setBottom(Math.round(southWest.y() * 1e9))
                .setRight(Math.round(northEast.x() * 1e9))
                .setTop(Math.round(northEast.y() * 1e9)));
        return this;
    }

    byte[] bytes() {
        PrimitiveGroup.Builder places = PrimitiveGroup.newBuilder();
        for (int node = 0; node < nodes.size(); node++) {
            places.addNodes(Osmformat.Node.newBuilder()
                    .setId(node + 1)
                    .setLon(Math.round(nodes.get(node).x() * 1e7))
                    .setLat(Math.round(nodes.get(node).y() * 1e7)));
        }
        Osmformat.StringTable.Builder table = Osmformat.StringTable.newBuilder();
        strings.forEach(text -> table.addS(ByteString.copyFromUtf8(text)));
        PrimitiveBlock data = PrimitiveBlock.newBuilder()
                .setStringtable(table)
                .addPrimitivegroup(places)
                .addPrimitivegroup(ways)
                .build();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        write("OSMHeader", header.build(), file);
        write("OSMData", data, file);
        return file.toByteArray();
    }

    private static void write(String type, MessageLite content, ByteArrayOutputStream file) {
        byte[] blob = Blob.newBuilder().setRaw(content.toByteString()).build().toByteArray();
        byte[] head = BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        file.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(head.length).array());
        file.writeBytes(head);
        file.writeBytes(blob);
    }

    private static <T> int numberOf(T item, List<T> known) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }
}
