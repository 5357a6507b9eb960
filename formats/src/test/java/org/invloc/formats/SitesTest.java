package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.invloc.api.Candidates;
import org.invloc.api.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitesTest {
    private static final String PLANE = "id,x,y,weight\nA,0,0,1\nB,10,0,2\nC,0,10,3\n";

    @TempDir
    Path folder;

    @Test
    void joinsFilesAndKeepsASharedSiteOnce() throws IOException {
        Candidates joined = read(PLANE, "id,x,y\nP,1,1\nQ,2,2\n", "id,y,x\nQ,2,2\nR,4,3\n");

        assertThat(joined.ids()).containsExactly("P", "Q", "R");
        assertThat(joined.places()).containsExactly(new Point(1, 1), new Point(2, 2), new Point(3, 4));
    }

    @Test
    void refusesOneIdAtTwoPlaces() {
        assertThatThrownBy(() -> read(PLANE, "id,x,y\nP,1,1\n", "id,x,y\nP,2,2\n"))
                .hasMessageContainingAll("sites-1", "\"P\" stands at (2, 2), but at (1, 1)", "sites-0");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            OHIO    => id,lat,lon~P,-83,40~Q,-82,41             => swapped: "P"
            OHIO    => id,lat,lon~P,40,83~Q,41,82               => minus sign
            OHIO    => id,lat,lon~P,40,-83~Q,41,82              => near them at latitude 41, longitude -82
            OHIO    => id,x,y~P,12.5,30.25~Q,44.5,7.5           => another reference system
            ENGLAND => id,lat,lon~P,52.5,1.8~Q,53.4,2.3~R,51.5,2.5 => minus sign
            UTM     => id,x,y~P,5610000,510000                  => swapped
            UTM     => id,x,y~P,9.13,50.62~Q,9.31,50.71         => another reference system
            UTM     => id,x,y~P,3510000,5610000                 => another reference system
            """)
    void refusesStraySitesUnlessTheUserVouchesForThem(String region, String rows, String message) throws IOException {
        String clients = clientsOf(region);
        String sites = rows.replace('~', '\n');

        assertThatThrownBy(() -> read(clients, sites)).hasMessageContainingAll(message, "`all-rows`");
        assertThat(read(ClientReader.builder().allRows().build(), clients, sites)
                        .ids())
                .contains("P");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            OHIO    => id,lat,lon~P,31.2,121.5~Q,51.9,4.5~R,33.7,-118.2
            ENGLAND => id,lat,lon~P,51.96,1.35~Q,51.1,1.3~R,53.4,-3
            UTM     => id,x,y~P,510000,5610000~Q,300000,4000000
            PLANE   => id,x,y~P,43.8,40.8~Q,41.9,37.5
            PLANE   => id,x,y~P,-10,0~Q,1000,1000
            """)
    void readsSitesThatAreJustFar(String region, String rows) throws IOException {
        assertThat(read(clientsOf(region), rows.replace('~', '\n')).places()).hasSize(rows.split("~", -1).length - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            EPSG:32632 => EPSG:25832 => true
            EPSG:32632 => EPSG:32633 => false
            EPSG:32632 => EPSG:23032 => false
            EPSG:32632 => EPSG:32732 => false
            EPSG:2263  => EPSG:32118 => false
            EPSG:4326  => EPSG:4269  => true
            EPSG:4326  => EPSG:4267  => false
            EPSG:32632 => PROJCS["32N",GEOGCS["",SPHEROID["",6378137.0,298.3]],PROJECTION["Transverse_Mercator"],\
            PARAMETER["False_Easting",500000.0],PARAMETER["Central_Meridian",9.0],UNIT["Meter",1.0]] => true
            """)
    void layersMustShareTheirSystemHoweverItIsSpelled(String ofClients, String ofSites, boolean isShared)
            throws IOException {
        String clients = GeometryTest.layer(ofClients, "Point", "[7,50]", "");
        String sites = GeometryTest.layer(ofSites, "Point", "[8,51]", "");

        if (isShared) {
            assertThat(read(clients, sites).places()).containsExactly(new Point(8, 51));
        } else {
            assertThatThrownBy(() -> read(clients, sites)).hasMessageContaining("one system");
        }
    }

    private static String clientsOf(String region) {
        String rows = switch (region) {
            case "OHIO" -> "lat,lon,w~39.96,-83,1~41.5,-81.7,1~39.1,-84.5,1~41.65,-83.5,1";
            case "ENGLAND" -> "lat,lon,w~51.5,-0.1,1~52.5,-1.9,1~53.5,-2.2,1~51.45,-2.6,1~55,-1.6,1";
            case "UTM" -> "x,y,w~500000,5600000,1~520000,5600000,2~500000,5630000,4~530000,5620000,3";
            default -> PLANE + "D,10,10,4";
        };
        return rows.replace('~', '\n');
    }

    private Candidates read(String clients, String... sites) throws IOException {
        return read(ClientReader.builder().build(), clients, sites);
    }

    private Candidates read(ClientReader reader, String clients, String... sites) throws IOException {
        CandidateReader.Builder builder = CandidateReader.builder(reader);
        for (int i = 0; i < sites.length; i++) {
            builder.sites(Files.writeString(folder.resolve("sites-" + i), sites[i]));
        }
        Path file = Files.writeString(folder.resolve("clients"), clients);
        return builder.build().read(reader.read(file).clients()).candidates();
    }
}
