package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.codes;
import static org.invloc.formats.Samples.gzip;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;
import static org.invloc.formats.Samples.utf8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.formats.io.ControlCharacters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            id,x,y,weight~a,1.5,2,3~b,4,5,6
            ` Weight ; Y ;X; ID~3;2;1,5;a~6;5;4;b~;;;~`
            name|Easting|Northing|Demand (kg)~a|1.5|2|3~~b|4|5|6
            name,LATITUD_ETRS89,lon_dd,pop~a,2,1.5,3~b,5,4,6
            sep=:~id:x:y:pop~a:1.5:2:3~b:4:5:6
            Stores, by x and y~~,id,x,y,weight,~,a,1.5,2,3,~,b,4,5,6,
            "id","x","y","weight"~"a", "1,5" ,"2","3"~"b","4","5","6"
            `# id x y weight~a   1.5→2 3~# a note~ b 4 5 6 `
            id→x→y→weight→Package weight~a→15e-1→2→3→~b→+4→５→6.→9
            "","x","y","weight"~"a",1.5,2,3~"b",4,5,6
            name,id,x,y,demand,weight~p,a,1.5,2,9,3~q,b,4,5,9,6
            name,city,x,y,w~a,p,1.5,2,3~b,q,4,5,6
            id,x,y,weight,~a,1.5,2,3~b,4,5,6
            id,x,y,weight,note~a,1.5,2,3,new~b,4,5,6
            X,Y,id,latitude,longitude,weight~166979,222684,a,2,1.5,3~445278,557305,b,5,4,6
            store_ref_id,x,y,weight~a,1.5,2,3~b,4,5,6
            id,x,y,weight~a,1.5,2,$3.00~b,4,5,$ 6
            id;x;y;weight~a;1,5;2;3,00 €~b;4;5;6
            id,x,y,weight~a,1.5,2,3,~b,4,5,6,
            """)
    void ordinaryTablesReadAsTheCleanOneWithoutAWarning(String table) {
        ClientFile file = read(table);

        assertThat(spell(file)).isEqualTo("a 1.5 2 3 / b 4 5 6");
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1 2~3 4                                         => 1 1 2 1 / 2 3 4 1         => no-header
            7,1,2~8,3,4                                     => 7 1 2 1 / 8 3 4 1         => no-header
            1,5;2,5~3;4                                     => 1 1.5 2.5 1 / 2 3 4 1     => no-header
            1,5 2,5~3,5 4,5                                 => 1 1.5 2.5 1 / 2 3.5 4.5 1 => no-header
            Depots~a 1 2 3~b 4 5 6                          => a 1 2 3 / b 4 5 6         => no-header
            `  x y w~1 7 8 9~2 4 5 6`                       => 1 7 8 9 / 2 4 5 6         => row-labels
            id,x,y,zip,note~a,1,2,1011,new                  => a 1 2 1                   => no-weight-column
            id,x,y,w~a,1,2,3~Total,,,3                      => a 1 2 3                   => total-row
            id,x,y,w~a,1,2,3~b,1,1,1~Total,2,3,4            => a 1 2 3 / b 1 1 1         => total-row
            """)
    void whatIsReadByConventionOrSkippedIsToldOf(String table, String clients, String code) {
        ClientFile file = read(table);

        assertThat(spell(file)).isEqualTo(clients);
        assertThat(codes(file)).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1,234~1,234,567    => 1234    => 1234567
            1,234~0,5          => 1.234   => 0.5
            1.234~2.345,5      => 1234    => 2345.5
            1.234~1,5          => 1234    => 1.5
            1,234~1.5          => 1234    => 1.5
            0,125~1,234        => 0.125   => 1.234
            1 234,5~12’345     => 1234.5  => 12345
            12,34,567~1,001    => 1234567 => 1001
            """)
    void oneNumberSettlesTheDecimalMarkOfItsWholeColumn(String column, double first, double second) {
        assertThat(read("x;y;weight~0;0;" + column.replace("~", "~0;0;"))
                        .clients()
                        .weights())
                .isEqualTo(Values.of(first, second));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ``                               => in:     => no clients
            x,y                              => in:     => no clients
            x,y,weight~1,2,-99               => line 2, column "weight" => -99, but cannot be negative
            x,y~~~four,1                     => line 4, column "x" => "four"
            x,y~1,NaN                        => line 2  => not a number
            x,y~1,$2                         => line 2  => not a number
            x,y,w~1,2,$3~1,2,4€              => line 3  => one currency
            x,y,w~1,2,"$1,234"               => line 2  => decimal point
            x,y~1,0x10                       => line 2  => not a number
            x,y~1,2d                         => line 2  => not a number
            x,y~1,1e999                      => line 2  => must lie between
            x,y,weight~1,2,                  => line 2  => weight is empty
            id,x,y~"a~b",1,2~c,4             => line 4  => 2 cells
            x,y,w,max_increase~1,2,3         => line 2  => 3 cells
            id,x,y,w~1,1,2,3,5~2,1,2,4,5     => line 2  => 5 cells
            id,x,y~a,1,2~Paris,,             => line 3  => is empty
            id,x,y~"a,1,2~b,3,4              => line 2  => never closed
            lat,lon~120,30                   => line 2  => swapped
            x;y;w~1;2;1,234                  => line 2  => decimal point
            x;y;w~1;2;1.234                  => line 2  => decimal point
            x;y~1.5;2~2,5;2                  => line 3  => "1.5" (line 2
            x;y~1;1.23.4                     => line 2  => not a number
            x,y,max_increase~1,2,20%         => line 2  => max-increase 20%
            x,y,demand,population~1,2,3,4    => "demand" or column "population" => column weight=
            east,up~1,2                      => "east", "up" => column x=NAME
            5,2,3,4~1,2,3,4                  => no header => column x=NAME
            1,2,3~four,5,6~7,8,9             => line 2  => "four"
            <?xml version="1.0"?><kml/>      => in:     => KML
            <?xml version="1.0"?><gpx/>      => in:     => XML
            """)
    void aRefusalNamesThePlaceAndTheCause(String table, String place, String cause) {
        assertRefused(() -> read(table)).hasMessageContainingAll(place, cause);
    }

    @Test
    void optionsSettleWhatIsAmbiguous() {
        assertThat(spell(read(ClientReader.builder().decimal("comma"), "x;y;w~1;2;1,234")))
                .isEqualTo("1 1 2 1.234");
        assertThat(spell(read(ClientReader.builder().decimal("."), "x;y;w~1;2;1,234")))
                .isEqualTo("1 1 2 1234");
        assertThat(spell(read(ClientReader.builder().delimiter("^"), "x^y~1^2")))
                .isEqualTo("1 1 2 1");
        assertThat(spell(read(ClientReader.builder().column("weight", "POP 20"), "x,y,weight,pop_20~1,2,3,4")))
                .isEqualTo("1 1 2 4");
        assertThat(spell(read(ClientReader.builder().column("x", "3").column("y", "1"), "1,a,3~2,b,6")))
                .isEqualTo("1 3 1 1 / 2 6 2 1");
        assertThat(read(ClientReader.builder().column("lat", "y").column("lon", "x"), "x,y~1,2")
                        .clients()
                        .isGeographic())
                .isTrue();
        byte[] cyrillic = "id,x,y\nОмск,1,2".getBytes(Charset.forName("windows-1251"));
        assertThat(read(ClientReader.builder().encoding("windows-1251"), cyrillic)
                        .clients()
                        .id(0))
                .isEqualTo("Омск");
    }

    @Test
    void aBadOptionIsRefusedByName() {
        assertRefused(() -> ClientReader.builder().column("mass", "m")).hasMessageContainingAll("mass", "max_decrease");
        assertRefused(() -> ClientReader.builder().delimiter("ab")).hasMessageContaining("`delimiter`");
        assertRefused(() -> ClientReader.builder().decimal(";")).hasMessageContaining("`decimal`");
        assertRefused(() -> ClientReader.builder().encoding("?")).hasMessageContaining("`encoding`");
        assertRefused(() -> ClientReader.builder().ignore("lat")).hasMessageContaining("cannot be ignored");
        assertRefused(() -> read(ClientReader.builder().column("weight", "mass"), "x,y,w~1,2,3"))
                .hasMessageContainingAll("\"mass\"", "\"w\"");
    }

    @Test
    void anIgnoredColumnIsNeitherReadNorMentioned() {
        ClientFile file = read(
                ClientReader.builder().ignore("weight").ignore("cost-increase"),
                "x,y,pop,demand,cost_increase~1,2,-99,?,?");

        assertThat(spell(file)).isEqualTo("1 1 2 1");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void costsAndBoundsGoToTheirRolesAndAnEmptyBoundIsAbsent() {
        Clients clients =
                read("x,y,w,Cost increase,costDecrease,MAX-INCREASE,max_decrease~0,0,9,1,2,3,4~0,0,9,5,6,,Inf")
                        .clients();

        assertThat(new double[] {
                    clients.costIncrease(0), clients.costDecrease(0), clients.maxIncrease(0), clients.maxDecrease(0)
                })
                .containsExactly(1, 2, 3, 4);
        assertThat(new double[] {clients.maxIncrease(1), clients.maxDecrease(1)})
                .containsExactly(Double.POSITIVE_INFINITY, 9);
    }

    @Test
    void aFirstColumnThatStopsCountingLateIsInDoubt() {
        String counting = IntStream.range(0, 500).mapToObj(i -> i + " 7 8~").collect(Collectors.joining());

        assertRefused(() -> read(counting + "0 9 10")).hasMessageContainingAll("line 501", "x, y and weight");
    }

    @Test
    void idsKeepTheirSpelling() {
        ClientFile file = read("id,x,y,w~1,0,0,1~02,0,0,1~,0,0,1~Köln Süd,0,0,1~\"\"\"a\"\"\",0,0,1~\"Big\" Joe,0,0,1");

        assertThat(IntStream.range(0, 6).mapToObj(file.clients()::id))
                .containsExactly("1", "02", "3", "Köln Süd", "\"a\"", "\"Big\" Joe");
    }

    @Test
    void idsLoseATrailingPointZeroOnlyIfAllHaveIt() {
        assertThat(spell(read("id,x,y,w~7.0,0,0,1~12.0,0,0,1"))).isEqualTo("7 0 0 1 / 12 0 0 1");
        assertThat(spell(read("id,x,y,w~7.0,0,0,1~7.1,0,0,1"))).isEqualTo("7.0 0 0 1 / 7.1 0 0 1");
    }

    @Test
    void sitesGoByTheClientsColumnNamesIfTheyHaveThem() {
        ClientReader reader = ClientReader.builder()
                .column("x", "E")
                .column("y", "N")
                .column("weight", "Mass")
                .build();
        Clients clients = read("x,y~0,0~5,5").clients();
        Function<String, List<Point>> places = table -> CandidateReader.builder(reader)
                .sites(NamedInput.of("sites", utf8(Samples.lines(table))))
                .build()
                .read(clients)
                .candidates()
                .places();

        assertThat(places.apply("N,E,name~1,2,a")).containsExactly(new Point(2, 1));
        assertThat(places.apply("x,y,weight~1,2,-99")).containsExactly(new Point(1, 2));
        assertRefused(() -> places.apply("u,v~1,2")).hasMessageContaining("Head them x and y");
    }

    @Test
    void everyMemberOfAConcatenatedGzipIsReadAndATruncatedOneRefused() throws IOException {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.write(gzip(utf8("x,y\n1,2\n")));
        both.write(gzip(utf8("3,4\n")));

        assertThat(spell(read(both.toByteArray()))).isEqualTo("1 1 2 1 / 2 3 4 1");
        assertRefused(() -> read(Arrays.copyOf(both.toByteArray(), both.size() - 9)))
                .hasMessageContaining("cut short");
    }

    @Test
    void aLongReadReportsItsProgressAndCountsItsLines() {
        List<Long> heard = new ArrayList<>();
        String table = "id,x,y\r\n" + "\"a\"\"\",1,22\r\n".repeat(140_000) + "b,?,1";

        assertRefused(() -> read(ClientReader.builder().progress(heard::add), table))
                .hasMessageContaining("line 140002,");
        assertThat(heard).containsExactly(65_536L, 131_072L);
    }

    @Test
    void aMissingFileOrAFolderIsAnInputError(@TempDir Path folder) {
        ClientReader reader = ClientReader.builder().build();

        assertRefused(() -> reader.read(folder.resolve("absent.csv")))
                .hasMessageContainingAll("absent.csv", "no such file");
        assertRefused(() -> reader.read(folder)).hasMessageContaining("folder");
    }

    @Test
    void textFromTheFileCannotSteerTheTerminal() {
        String override = Character.toString(0x202E);

        assertRefused(() -> read("x,y~1,\033[2J" + override)).hasMessageContaining("\\u001b[2J\\u202e");
        assertThat(ControlCharacters.escape("Köln 🙂\n\233")).isEqualTo("Köln 🙂\\u000a\\u009b");
    }
}
