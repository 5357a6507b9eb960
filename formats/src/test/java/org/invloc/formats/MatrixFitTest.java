package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.lines;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a matrix is fitted to the clients and the sites, and when it does not fit. An @ heads a long table. */
class MatrixFitTest {
    private static final Map<String, String> PLACES =
            Map.of("a", "10,50", "b", "10.1,50", "c", "10.1,50.002", "P", "11,51", "Q", "-11,52", "Z", "50,10");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            a b c    =>     => @a,b,1~a,c,2~b,a,3~b,c,4~c,a,5~c,b,6   => b c a: 1 2 0 / 0 4 3 / 6 0 5
            a b c    =>     => ,a,b,c~a,-,1,2~b,3,-,4~c,5,6,-         => a b c: 0 1 2 / 3 0 4 / 5 6 0
            1 2 3    =>     => ,1,2,3~1,inf,1,2~2,3,inf,4~3,5,6,inf   => 1 2 3: 0 1 2 / 3 0 4 / 5 6 0
            a b c    =>     => @a,b,1~b,P,7~a,P,2~c,b,3~c,P,4         => b P: 1 2 / 0 7 / 3 4
            a b c    =>     => ,a,b,c~a,0,,~b,1,0,~c,2,3,0            => a b c: 0 1 2 / 1 0 3 / 2 3 0
            a b c    => c a => ,a,b,c~a,,1,2~b,,,3~c,,,               => c a: 2 0 / 3 1 / 0 2
            a b c    =>     => ,a,b,c~a,0~b,1,0~c,2,3,0               => a b c: 0 1 2 / 1 0 3 / 2 3 0
            a b c    =>     => @a,b,1~a,c,2~b,c,3                     => b c a: 1 2 0 / 0 3 1 / 3 0 2
            a b c    =>     => [[0,null,null],[1,0,null],[2,3,0]]     => a b c: 0 1 2 / 1 0 3 / 2 3 0
            a b c    =>     => ,a,b,c~a,0,inf,inf~b,1,0,inf~c,2,3,0   => a b c: 0 - - / 1 0 - / 2 3 0
            1 2 3 4  =>     => @1,2,5~2,1,6~3,1,7~4,2,8~4,1,9         => 2 1: 5 - / - 6 / - 7 / 8 9
            a b c    =>     => @a,b,1~b,a,2                           => b a c: 1 0 - / 0 2 - / - - 0
            a b c    => c   => [[0,1,2],[3,0,4],[5,6,0]]              => c: 2 / 4 / 0
            """)
    void onlyPlacesAtBothEndsGetADiagonalOrASecondTriangle(
            String clients, @Nullable String sites, String matrix, String expected) {
        assertThat(read(ids(clients), ids(sites), matrix)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            1 2 3   =>     => @1,1,4~1,2,5~1,3,6~2,1,7~2,2,8~2,3,9   => 1 2 3: 4 5 6 / 7 8 9 / - - -
            1 2 3   => 1 2 => @1,1,4~1,2,5~1,3,6~2,1,7~2,2,8~2,3,9   => 1 2: 4 7 / 5 8 / 6 9
            1 2     =>     => @1,1,4~2,1,5~3,1,6~1,2,7~2,2,8~3,2,9   => 1 2: 4 7 / 5 8
            1 2 3   =>     => ,1,2,3~1,4,5,6~2,7,8,9                 => 1 2: 4 7 / 5 8 / 6 9
            a b c   =>     => @a,P,1~c,P,2~c,Q,3                     => P Q: 1 - / - - / 2 3
            a b     => P R => @a,P,1~a,Q,2~b,Q,2~a,R,3~b,R,4         => P R: 1 3 / - 4
            a b c   =>     => @a,P,1~a,Q,2~b,P,3~c,P,4               => P Q: 1 2 / 3 - / 4 -
            a b     =>     => @a,Store 1,1~b,Store 2,2               => Store 1 Store 2: 1 - / - 2
            a A     =>     => ,P,p~A,1,2~a,3,4                       => P p: 3 4 / 1 2
            a b     =>     => ,P,Q~a,1e9,2~b,2147483600,4            => P Q: 1.0E9 2 / 2.1474836E9 4
            a b     => Q   => id,lon,Q,Min~a,-3,1,1~b,x,2,2          => Q: 1 / 2
            """)
    void theOriginsAreTheClientsUnlessTheyCannotBe(
            String clients, @Nullable String sites, String matrix, String expected) {
        assertThat(read(ids(clients), ids(sites), matrix)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            a b c     => ,a,b,c~a,0,0,0~b,1,0,0~c,2,3,0                       => one triangle of the table is all 0
            a b c d   => @a,b,1~b,c,2~c,d,3                                   => no whole triangle
            a b c     => ,a,b,see~a,,1,2~b,3,,4~c,5,6,                        => "c" is only an origin, and "see"
            a b c     => {"a":{"a":0,"b":1},"b":{"a":2,"b":0}}                => which are the origins
            Ash Birch => @Ash,P,1~Ash,Q,2~Brich,P,3~Birch,Q,4                 => "Brich" seems to be a slip for "Birch"
            a b c     => @a,Mill,1~a,Q,2~b,Mil,3~c,Mill,4~c,Q,5               => "Mil" seems to be a slip for "Mill"
            a b       => @a,P,1~a,Q,2~a,R,3~b,Old,4~b,Q,5~b,R,6               => seems to be a slip
            Ash Birch => @Ash,P,1~Birtch,P,3                                  => It has "Birtch"
            a b c     => @a,P,1~b,P,2~c,P,3~a,Q,4                             => breaks off within "Q"
            a b       => @a,P,1~a,Q,2~a,R,3~b,P,4                             => breaks off within "b"
            a b c     => @a,b,1~a,c,2~b,a,3~b,c,4~c,a,5                       => breaks off within "c"
            a b c d   => @a,P,1~a,Q,2~b,P,3~b,Q,4                             => never mentions the clients "c", "d"
            a b c     => @a,a,0~a,b,1~a,c,2~b,a,3~b,b,0~b,c,4                 => If the origins are the sites
            a b c     => ,a,b,c~a,0,1,2~b,3,0,4                               => never mentions the client "c"
            1 2 3     => @1,2,1~1,3,2~2,1,3~2,3,4                             => never mentions the client "3"
            a b c     => @a,Mill,1~a,Q,2~b,Mill Lane,3~c,Mill,4               => "Mill Lane" seems to be a slip
            a b c     => ,P~a,1~b,2                                           => never mentions the client "c"
            a b       => ,P,Q~a,0,2~b,0,4                                     => the site "P" is at 0 from every client
            a b       => ,P,Q~a,0,0~b,3,4                                     => the client "a" is at 0 from every site
            a b       => ,P,Total~a,1,2~b,3,4                                 => "Total" seems to be no site
            a b c d e => ,P,Q,R~a,1,2,1~b,4,3,3~c,5,6,5~d,8,7,7~e,2,9,2       => the least of the others
            a b c d e => ,P,Q,R~a,.5,2,4~b,4,.3,9~c,5,6,5~d,8,7,7~e,2,9,2     => "R" seems to be no site
            a b c d e => ,P,Q~a,3,1~b,4,1~c,5,1~d,6,1~e,.5,1                  => repeats the clients' weights
            """)
    void whatMayBeASlipOrALossIsRefused(String clients, String matrix, String message) {
        assertRefused(() -> read(ids(clients), "", matrix)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            c a b => Q P   => P Q => [[6,5],[2,1],[4,3]]                           => P Q: 1 2 / 3 4 / 5 6
            P Q   => b c a => P Q => [[3,5,1],[4,6,2]]                             => P Q: 1 2 / 3 4 / 5 6
            P Q   => b c a =>     => [[3,5,1],[4,6,2]]                             => 1 2: 1 2 / 3 4 / 5 6
            c a b => c a b =>     => [[0,1,2],[3,0,4],[5,6,0]]                     => a b c: 0 4 3 / 6 0 5 / 1 2 0
            P a b c => P a b c => P => [[0,9,9,9],[1,0,9,9],[2,9,0,9],[3,9,9,0]]   => P: 1 / 2 / 3
            """)
    void anAnswersOwnPlacesShowItsOrderAndDirection(
            String sources, String destinations, @Nullable String sites, String table, String expected) {
        for (String form : new String[] {"{'location':[%s,%s],'distance':3}", "{'lon':%s,'lat':%s}"}) {
            assertThat(read(placed("a b c"), placed(sites), answer(form, sources, destinations, table)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            a b   => a b c => 3    => [[0,1,2],[3,0,4]]                           => sources stands at the client "c"
            a b Z => P     => 3    => [[1],[2],[3]]                               => sources stands at the client "c"
            a b c => P     => 1500 => [[1],[2],[3]]                               => moved the client "a" by 1500 m
            a b c => P     => 3    => [[1],[2],[3]],'fallback_speed_cells':[[1,0]] => no route between "b" and "1"
            P a b c => P a b c => 3 => [[0,9,9,9],[1,0,9,9],[2,9,0,9],[3,9,9,0]]  => which of them are the sites
            """)
    void anAnswerAboutOtherPlacesIsRefused(
            String sources, String destinations, int snap, String table, String message) {
        String answer = answer("{'location':[%s,%s],'distance':" + snap + "}", sources, destinations, table);

        assertRefused(() -> read(placed("a b c"), "", answer)).hasMessageContaining(message);
    }

    private static String answer(String form, String sources, String destinations, String table) {
        return ("{'sources':" + waypoints(form, sources) + ",'destinations':" + waypoints(form, destinations)
                        + ",'durations':" + table + "}")
                .replace('\'', '"');
    }

    private static String waypoints(String form, String ids) {
        return Arrays.stream(ids.split(" "))
                .map(id -> form.formatted((Object[]) PLACES.getOrDefault(id, "").split(",", -1)))
                .collect(Collectors.joining(",", "[", "]"));
    }

    private static String ids(@Nullable String ids) {
        return ids == null ? "" : "id~" + ids.replace(' ', '~');
    }

    private static String placed(@Nullable String ids) {
        return ids == null
                ? ""
                : Arrays.stream(ids.split(" "))
                        .map(id -> id + "," + PLACES.get(id))
                        .collect(Collectors.joining("~", "id,lon,lat~", ""));
    }

    /** Takes an empty text for no file of sites. */
    private String read(String clients, String sites, String matrix) {
        CandidateReader.Builder reader = CandidateReader.builder(
                        ClientReader.builder().build())
                .matrix(write("matrix", matrix.replace("@", "from,to,distance~")));
        if (!sites.isEmpty()) {
            reader.sites(write("sites", sites));
        }
        return MatrixTest.spell(reader.build()
                .read(Samples.read(ClientReader.builder().placesOptional(), clients)
                        .clients())
                .candidates());
    }

    private Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), lines(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
