package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.invloc.api.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Most files here hold one place, 52°30' north and 4°45' west, in another spelling. */
class CoordinatesTest {
    private static final String PLACE = "a -4.75 52.5 3";
    private static final String TOWNS = "a,4.85,52.4,1~b,4.5,51.9,2";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            52°30'N          => 4°45'W
            52° 30' 00" N    => 4° 44' 60" W
            52º30′N          => 4º45′00″W
            N52°30.0'        => W004°45.0'
            52.5N            => 004.75W
            52,5 north       => 4,75 west
            52.5°            => −4.75°
            52:30:00         => -4:45:00
            52-30-00N        => 004-45-00W
            52d30m0s         => -4d45m
            5230N            => 00445W
            523000N          => 0044500W
            """)
    void filesAndOptionsTakeTheSameSpellings(String lat, String lon) {
        assertThat(spell(read("id→lat→lon→w~a→" + lat + "→" + lon + "→3"))).isEqualTo(PLACE);
        assertThat(Degrees.latitude(lat)).isEqualTo(52.5);
        assertThat(Degrees.longitude(lon)).isEqualTo(-4.75);
    }

    @Test
    void aNumberInAPairFollowsTheOthersOfItsAxis() {
        String doubtful = "id,x_y~a,\"512,345; 4,567,890\"~b,\"612,345; 4,667,890\"";

        assertRefused(() -> read(doubtful)).hasMessageContaining("\"512,345\" is ambiguous");
        assertThat(read(doubtful + "~c,\"712,345.5; 4,367,890\"").clients().point(0))
                .isEqualTo(new Point(512_345, 4_567_890));
        assertThat(read(ClientReader.builder().decimal("comma"), "id,x_y~a,\"512.345, 467.891\"")
                        .clients()
                        .point(0))
                .isEqualTo(new Point(512.345, 467.891));
    }

    @Test
    void aMinusCountsWhereTheDegreesAreZero() {
        assertThat(Degrees.longitude("-0°30'")).isEqualTo(-0.5);
        assertThat(spell(read("lat_deg,lat_min,lon_deg,lon_min,w~51,30,-0,15,1")))
                .isEqualTo("1 -0.25 51.5 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "north", "4°45'W", "52°61'N", "52.5°30'", "91", "12-10-24", "N52S"})
    void whatIsNoLatitudeIsRefused(String text) {
        assertRefused(() -> Degrees.latitude(text)).hasMessageContaining("latitude");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            LatD,LatM,LatS,NS,LonD,LonM,LonS,EW                 => 52,30,0,N,4,44,60,W
            lat_deg,lon_deg,lat_min,lon_min                     => 52,-4,30,45
            N/S,lat_deg,lat_min,E/W,lon_deg,lon_min             => N,52,30,W,4,45
            lat,min,hem,lon,min,hem                             => 52,30,N,4,45,W
            Latitude,,,Longitude,,                              => 52,30,N,4,45,W
            lat_d,lat_m,lon_d,lon_m                             => 52°,30',-4°,45 min
            lat,lon,lat_dir,lon_dir                             => 52.5,4.75,N,West
            lat,lat_side,lon,lon_side                           => 52.5,N,4.75,W
            Latitude (N),Longitude (W)                          => 52.5,4.75
            Latitude (N),Longitude (W)                          => 52.5,-4.75
            lat,Longitude (west is negative)                    => 52.5,-4.75
            Y (latitude),X (longitude)                          => 52.5,-4.75
            INTPTLAT,INTPTLONG                                  => +52.5,-004.75
            geo_lat,geo_lng                                     => 52.5,-4.75
            lat,lon,lat_min,lon_min                             => 52.5,-4.75,50,1
            "lat, lon"                                          => "52.5, -4.75"
            lon/lat                                             => -4.75/52.5
            position                                            => 52°30'N 4°45'W
            geometry                                            => POINT (-4.75 52.5)
            the_geom                                            => SRID=4326;POINT Z(-4.75 52.5 9)
            """)
    void aPlaceMayBeSpreadOverColumnsOrShareOne(String header, String cells) {
        ClientFile file = read("id," + header + ",weight~a," + cells + ",3");

        assertThat(spell(file)).isEqualTo(PLACE);
        assertThat(file.clients().isGeographic()).isTrue();
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Longitude", "Longitude (W)"})
    void aRowOfUnitsMayNameTheHemisphere(String name) {
        assertThat(spell(read("id,Latitude," + name + ",w~,°N,°W,t~a,52.5,4.75,3")))
                .isEqualTo(PLACE);
    }

    @Test
    void theDirectionOfABusStopIsNoHemisphere() {
        assertThat(spell(read("id,lat,lon,direction~a,51,-1,W~b,52,2,W"))).isEqualTo("a -1 51 1 / b 2 52 1");
        assertThat(spell(read("id,lat,lon,dir~a,51,1,W~b,52,2,E~c,53,3,N")))
                .isEqualTo("a 1 51 1 / b 2 52 1 / c 3 53 1");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            lat,lon~4°45'W,52°30'N                          => Swap the two
            lat,Longitude (W)~52,4~52,-4                    => both signs
            lat,lon,E/W~52,4,W~52,4,E~52,4,X                => "X". Give E or W
            lat,lat_min,lon,lon_min~1,2,3,4~1,2,3,4~1,75,3,4 => from 0 to 60
            lat,lat_min,lon,lon_min~1,2 minutos,3,4 minutos => from 0 to 60
            lat,lon,w,side~52,4,1,O~51,5,1,O                => "side" may hold hemispheres
            lat,lon,direction~52.5,4.75,W                   => "direction" may hold hemispheres
            x,E/W,y,w~4,W,52,1                              => "E/W" may hold hemispheres
            lat,p,lon,q~52,30,-4,45                         => head them lat_min and lon_min
            lat,lon~52.5N,4.7W~51.5N,4.2~52.1N,3.9W         => line 3, column "lon": the longitude lacks the hemisphere
            lat,lon~52.5,4.7E~51.5S,4.2E                    => line 2, column "lat": the latitude lacks the hemisphere
            lat,lon,E/W~52.5,4.7,W~51.5,4.2,                => line 3, column "lon": the longitude lacks the hemisphere
            x,y~4°45'W,52°30'N                              => head the columns lat and lon
            id,geometry~a,"LINESTRING (1 2, 3 4)"           => is a line
            """)
    void aPlaceThatIsInDoubtIsRefused(String table, String message) {
        assertRefused(() -> read(table)).hasMessageContaining(message);
    }

    @Test
    void xAndYThatLookLikeDegreesAreWhatTheUserSays() {
        ClientFile plane = read(ClientReader.builder().planar(), "id,X,Y,w~" + TOWNS);
        ClientFile globe = read(ClientReader.builder().degrees(), "id,X,Y,w~" + TOWNS);

        assertThat(plane.clients().isGeographic()).isFalse();
        assertThat(globe.clients().isGeographic()).isTrue();
        assertThat(spell(globe)).isEqualTo(spell(plane)).isEqualTo("a 4.85 52.4 1 / b 4.5 51.9 2");
        assertRefused(() -> read(ClientReader.builder().degrees(), "x,y~400.5,120~380,95"))
                .hasMessageContaining("leave out `degrees`");
    }

    @Test
    void pairsThatFitInOneOrderOnlyAreReadInIt() {
        assertThat(spell(read("id,Location,w~a,\"Quay 1~(37.75, -122.45)\",3"))).isEqualTo("a -122.45 37.75 3");
        assertThat(spell(read("id,coordinates,w~a,\"[-122.45, 37.75]\",3"))).isEqualTo("a -122.45 37.75 3");
    }

    @Property(seed = "1", tries = 50)
    void aPlaneRoundItsOriginDoesNotLookLikeDegrees(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder table = new StringBuilder("x,y,w");
        for (int row = 0; row < 25; row++) {
            table.append("~" + random.nextInt(8000) / 100.0 + "," + random.nextInt(8000) / 100.0 + ",1");
        }

        assertThat(read(table.toString()).warnings()).isEmpty();
    }

    @Test
    void aSmallPlaneMayHaveAClientAtItsOrigin() {
        assertThat(spell(read("x,y,w~1,2,3~0,0,1"))).isEqualTo("1 1 2 3 / 2 0 0 1");
    }
}
