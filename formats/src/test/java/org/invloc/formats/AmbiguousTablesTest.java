package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table that could mean two things is refused, and the remedy that the refusal names gives the right clients. */
class AmbiguousTablesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '\'', textBlock = """
            x,y,tonnes~1,2,3                          => column weight=tonnes => 1 1 2 3
            x,y,revenue~1,2,$3                        => column weight=revenue => 1 1 2 3
            x,y,staff~1,2,3                           => unweighted           => 1 1 2 1
            x,y,w~4.85,52.4,1~4.5,51.9,2              => degrees              => 1 4.85 52.4 1 / 2 4.5 51.9 2
            x,y,w~4.85,52.4,1~4.5,51.9,2              => planar               => 1 4.85 52.4 1 / 2 4.5 51.9 2
            at,w~"52.4, 4.85",1                       => column lat_lon=at    => 1 4.85 52.4 1
            coords,w~"[4.85, 52.4]",1                 => column lon_lat=coords => 1 4.85 52.4 1
            lat,lon,w~52,4,1~0,0,9                    => skip-incomplete      => 1 4 52 1
            x,y,w~0,0,9~500100,5800200,1              => skip-incomplete      => 2 500100 5800200 1
            lat,lon,w~52,4,1~0,0,9                    => all-rows             => 1 4 52 1 / 2 0 0 9
            id,x,y,w~a,1,2,3~#b,4,5,6                 => all-rows             => a 1 2 3 / #b 4 5 6
            id,x,y,w~a,1,2,3~b,1,1,1~Total,7,7,7      => all-rows             => a 1 2 3 / b 1 1 1 / Total 7 7 7
            x;y;w~0.5;1;1.250~2;3;620                 => decimal point        => 1 0.5 1 1.25 / 2 2 3 620
            x,y,w~1,1,1.250~2,3,620                   => decimal comma        => 1 1 1 1250 / 2 2 3 620
            x;y;w~0.5;1;1.250~2;3;620                 => decimal comma        => 1 0.5 1 1250 / 2 2 3 620
            x;y;w~155.125;1;1                         => decimal comma        => 1 155125 1 1
            """)
    void theRemedyWorks(String table, String remedy, String clients) {
        assertRefused(() -> read(table)).hasMessageContaining("`" + remedy.split("=")[0]);
        assertThat(spell(read(with(remedy), table))).isEqualTo(clients);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            x,y,w,max_increse~1,2,3,4                      => "max_increse" is not read
            x,y,w,max_inc_pct~1,2,3,4                      => the largest increase
            x,y,w,max_incr~1,2,3,4                         => the largest increase
            x,y,w,maximum_decrase~1,2,3,4                  => the largest decrease
            102 73 76~109 86 94~113 18 42                  => `column id=1`
            4711 73 76~1203 86 94~9910 18 42               => `column id=1`
            3 7 6~1 8 9~2 1 4                              => `column id=1`
            17 7.5 6~4 8.25 9~30 11 4                      => `column id=1`
            a,60.72,11.81,8~b,60.87,10.61,6                => `column lat=NUMBER`
            3 2 100~10 40 1~30 20 2~5 7 3                  => line 1: the row may count the 3 rows
            4~10 40 1~30 20 2~5 7 3                        => line 1: the row is no client, and does not count
            a,7,8,9~id,x,y,w~b,1,2,3                       => line 1: the row looks like a client
            x,y,w,staff~1,2,3,4~5,6,7                      => line 3: the row has 3 cells
            x,y,w,note~1,2,3,new~5,6,7,5,                  => line 3: the row has 5 cells
            min_lat,min_lon,max_lat,max_lon~50.5,4.5,51.5,5.5 => no pair of columns holds the coordinates
            x,y,depot_lat,depot_lon,w~1,2,3,4,5            => x and y, or latitude and longitude
            x,y,w~1,2,3~~east,north,demand~4,5,6           => more seem to follow
            """)
    void aRefusalNamesTheDoubt(String table, String message) {
        assertRefused(() -> read(table)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            2080 830 620 630               => "c0"
            830 620 2080 630               => "c2"
            1 1 1 1 1 5                    => "c5"
            1450 830 620 780 630 150 7 3 4 =>
            1450 830 600 20 780 630 140 10 => "c0"
            830 600 20 1450 630 140 10 780 => "c7"
            50 20 30                       =>
            3 5 1 1                        =>
            4 4 4 4 4 4 4 4                =>
            """)
    void aTotalWithoutALabelShowsByItsWeight(String weights, String total) {
        StringBuilder table = new StringBuilder("id,x,y,w");
        String[] each = weights.split(" ");
        for (int i = 0; i < each.length; i++) {
            table.append("~c" + i + "," + i * i + "," + i + "," + each[i]);
        }

        if (total == null) {
            assertThat(read(table.toString()).clients().size()).isEqualTo(each.length);
        } else {
            assertRefused(() -> read(table.toString())).hasMessageContainingAll(total, "total");
        }
    }

    @Test
    void aMatrixCouldGoByEitherOfTwoNumberings() {
        String table = "OBJECTID,id,w~1,2,5~2,1,7";

        assertRefused(() -> read(ClientReader.builder().placesOptional(), table))
                .hasMessageContaining("`column id=");
        assertThat(read(with("column id=OBJECTID").placesOptional(), table)
                        .clients()
                        .id(0))
                .isEqualTo("1");
    }

    @Test
    void theWeightsKeepTheirNameWhenAFailedGeocodeIsLeftOut() {
        assertThat(read(with("skip-incomplete"), "lat,lon,demand~52,4,1~0,0,9").weightName())
                .contains("demand");
    }

    private static ClientReader.Builder with(String setting) {
        ClientReader.Builder reader = ClientReader.builder();
        String[] words = setting.split("[ =]");
        return switch (words[0]) {
            case "column" -> reader.column(words[1], words[2]);
            case "decimal" -> reader.decimal(words[1]);
            case "unweighted" -> reader.ignore("weight");
            case "degrees" -> reader.degrees();
            case "planar" -> reader.planar();
            case "all-rows" -> reader.allRows();
            default -> reader.skipIncomplete();
        };
    }
}
