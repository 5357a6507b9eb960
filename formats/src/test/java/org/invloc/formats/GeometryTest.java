package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polygons and reference systems, which all formats treat alike. */
class GeometryTest {
    private static final String TRIANGLE = "[[[6,50],[9,50],[6,53],[6,50]]]";

    /** Returns GeoJSON with one feature. An empty name stands for no system. */
    static String layer(String system, String type, String coordinates, String properties) {
        String crs =
                system.isEmpty() ? "" : ",\"crs\":{\"properties\":{\"name\":\"" + system.replace("\"", "\\\"") + "\"}}";
        return ("{'type':'FeatureCollection','features':[{'type':'Feature','properties':{'w':1" + properties
                                + "},'geometry':{'coordinates':" + coordinates + ",'type':'" + type + "'}}]")
                        .replace('\'', '"')
                + crs + "}";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            [[[[6,50,9],[9,50,9],[6,53,9]]]]                                                                => 7 51
            [[[[0,0],[4,0],[4,4],[0,4],[0,0]],[[1,1],[2,1],[2,2],[1,2],[1,1]]],[[[9,1],[10,1],[10,2],[9,2]]]] => 2.5 2
            [[[[179,0],[180,0],[180,2],[179,2]]],[[[-180,0],[-177,0],[-177,2],[-180,2]]]]                   => -179 1
            [[[[176,0],[-178,0],[-178,2],[176,2]]]]                                                         => 179 1
            [[[[-180,-90],[180,-90],[180,-70],[-180,-70]]]]                                                 => 0 -80
            """)
    void polygonsStandAtTheirCentroid(String coordinates, String place) {
        assertThat(spell(read(layer("", "MultiPolygon", coordinates, "")))).isEqualTo("1 " + place + " 1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SRID=4326;POLYGON ((6 50, 9 50, 6 53, 6 50))",
                "SRID=4258;MULTIPOLYGON Z (((6 50 1, 9 50 1, 6 53 1, 6 50 1)))",
                "0101000020E61000000000000000001C400000000000804940"
            })
    void aCellMayHoldAGeometry(String cell) {
        ClientFile file = read("id,w,geom\na,1,\"" + cell + "\"\n");

        assertThat(spell(file)).isEqualTo("a 7 51 1");
        assertThat(file.clients().isGeographic()).isTrue();
    }

    @Test
    void columnsBeatACentroidWhateverItsSystem() {
        String metres = "[[[500000,5600000],[500300,5600000],[500000,5600300]]]";
        Clients inDegrees = read(layer("EPSG:32632", "Polygon", metres, ",'lat':50.5,'lon':9"))
                .clients();
        Clients inMetres = read(layer("EPSG:32632", "Polygon", metres, ",'x':500010,'y':5600020"))
                .clients();

        assertThat(spell(read(layer("", "Polygon", TRIANGLE, ",'INTPTLAT':'+50.5','INTPTLON':'+006.5'"))))
                .isEqualTo("1 6.5 50.5 1");
        assertThat(inDegrees.isGeographic()).isTrue();
        assertThat(inDegrees.referenceSystem()).isEmpty();
        assertThat(inMetres.x(0)).isEqualTo(500010);
        assertThat(inMetres.referenceSystem()).contains("urn:ogc:def:crs:EPSG::32632");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",'lat':null,'lon':null",
                ",'x':3,'y':4",
                ",'min_lat':50,'min_lon':6,'max_lat':53,'max_lon':9",
                ",'version':'1.2 3.4'"
            })
    void columnsThatGiveNoPlaceLeaveTheCentroid(String properties) {
        assertThat(spell(read(layer("", "Polygon", TRIANGLE, properties)))).isEqualTo("1 7 51 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[[0,0],[9,9],[9,0],[0,8],[0,0]]]", "[[[0,0],[1,null],[2,2],[0,0]]]", "[1,2]"})
    void aBrokenPolygonIsRefused(String coordinates) {
        assertRefused(() -> read(layer("", "Polygon", coordinates, "")))
                .hasMessageContainingAll("feature 1", "damaged");
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4269, true", "urn:ogc:def:crs:OGC:1.3:CRS84, true", "EPSG:25832, false", "EPSG:2056, false"})
    void theSystemAndNotTheValuesSaysWhetherPlacesAreDegrees(String system, boolean inDegrees) {
        ClientFile file = read(layer(system, "Point", "[7.5,51.5]", ""));

        assertThat(file.clients().isGeographic()).isEqualTo(inDegrees);
        assertThat(file.warnings()).isEmpty();
    }

    /** The metres are those that PROJ gives for 10°E, 60°N. */
    @Test
    void webMercatorBecomesDegrees() {
        String x = "1113194.9079327357";
        String y = "8399737.889818357";
        for (String file : new String[] {
            layer("urn:ogc:def:crs:EPSG::3857", "Point", "[" + x + "," + y + "]", ""),
            "w,geom\n1,SRID=900913;POINT(" + x + " " + y + ")\n",
            "{\"spatialReference\":{\"wkid\":102100},\"features\":[{\"attributes\":{\"w\":1},\"geometry\":{\"x\":" + x
                    + ",\"y\":" + y + "}}]}"
        }) {
            Clients clients = read(file).clients();

            assertThat(clients.isGeographic()).isTrue();
            assertThat(new double[] {clients.x(0), clients.y(0)}).containsExactly(new double[] {10, 60}, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            EPSG:3395                                         => stretches
            PROJCS["World_Mollweide",PROJECTION["Mollweide"]] => stretches
            EPSG:99999                                        => not known
            ''                                                => WGS 84
            """)
    void aSystemThatMayMisleadIsAPlaneOnlyOnRequest(String system, String reason) {
        String file = layer(system, "Point", "[500000,5400000]", "");
        ClientReader planar = ClientReader.builder().planar().build();

        assertRefused(() -> read(file)).hasMessageContaining(reason);
        assertThat(planar.read(new ByteArrayInputStream(Samples.utf8(file)), "in")
                        .clients()
                        .x(0))
                .isEqualTo(500000);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            EPSG:32632                                  => urn:ogc:def:crs:EPSG::32632
            PROJCS["MGA 55",AUTHORITY["EPSG","7855"]]   => urn:ogc:def:crs:EPSG::7855
            PROJCS["Own",UNIT["m",1,AUTHORITY["EPSG","9001"]]] => PROJCS[\\"Own\\"
            LOCAL_CS["Floor"]                           => LOCAL_CS[\\"Undefined Cartesian SRS
            """)
    void planarOutputNamesItsSystem(String system, String name) throws IOException {
        Clients clients = read(layer(system, "Point", "[500000,5400000]", "")).clients();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Location site = Location.optimal(clients.point(0), new Score("score", 0), Provenance.of(Map.of()));

        ResultWriter.of(OutputFormat.GEOJSON, clients).write(site, out);

        assertThat(out.toString(StandardCharsets.UTF_8)).contains("\"name\":\"" + name);
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4807, Greenwich", "EPSG:4978, Greenwich", "EPSG:3857, look like degrees"})
    void coordinatesThatCannotBeMeasuredAreRefused(String system, String reason) {
        assertRefused(() -> read(layer(system, "Point", "[7.5,51.5]", ""))).hasMessageContaining(reason);
    }
}
