package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.lines;
import static org.invloc.formats.Samples.utf8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.invloc.api.Candidates;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Warning;
import org.invloc.formats.source.NamedInput;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The clients are a, b and c. Most files here hold {@link #EXPECTED}, in which b has no way to Q. */
class MatrixTest {
    private static final String EXPECTED = "P Q: 1.5 2 / 3 - / 5 60";
    private static final String LONG = "from,to,distance~a,P,1.5~a,Q,2~b,P,3~c,P,5~c,Q,60~";
    private static final String WIDE = "id,P,Q~a,1.5,2~b,3,~c,5,60~";
    private static final String TABLE = "[[1.5,2],[3,null],[5,60]]";
    private static final String ABC = "id,x,y~a,0,0~b,100,200~c,300,400";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                LONG,
                WIDE,
                "origin;destination;Time (min)~P;a;1,5~Q;a;2~P;b;3~Q;b;NULL~P;c;5~Q;c;60",
                "origin_id,destination_id,entry_cost,total_cost~a,P,9,1.5~a,Q,9,2~b,P,9,3~b,Q,,~c,P,9,5~c,Q,9,60",
                ",from_id,to_id,travel_time_p50~0,c,P,5~1,c,Q,60~2,a,P,1.5~3,a,Q,2~4,b,P,3~5,b,Q,NaN",
                "ObjectID,OriginOID,DestinationOID,DestinationRank,Total_Miles,Shape_Length~1,a,P,1,1.5,9~2,a,Q,2,2,9"
                        + "~3,b,P,1,3,9~4,c,P,1,5,9~5,c,Q,2,60,9",
                "a;P;1,5~a;Q;2~b;P;3~c;P;5~c;Q;60",
                "Ort|Lager|Weg~a|P|1.5~a|Q|2~b|P|3~c|P|5~c|Q|60",
                "Drive times, March~~# in minutes~" + LONG + "from,to,distance~a,P,1.50~~Made by hand",
                "\"from\" \"to\" \"distance\"~\"1\" a P 1.5~\"2\" a Q 2~\"3\" b P 3~\"4\" c P 5~\"5\" c Q 60",
                "→P→Q~c→5→60~b→3→~a→1.5→2",
                "site;a;b;c~P;1,5;3;5~Q;2;inf;60",
                ",town,P,Q,note~0,a,1.5,2,seen~1,b,3,,~2,c,5,60,seen",
                ",km,km~site,P,Q~town,,~a,1.5,2~b,3,~c,5,60",
                "P,Q~1.5,2~3,~5,60",
                ",P,Q~0,1.5,2~1,3,2147483647~2,5,60",
                "id,P,Q~A,1.5,2~B,3,1.7976931348623157e308~C,5,60",
                ",,0~a,P,1.5~a,Q,2~b,P,3~b,Q,4294967295~c,P,5~c,Q,60",
                "pupil,by,school,walk~a,bus,P,1.5~a,bus,Q,2~b,car,P,3~c,bus,P,5~c,bus,q,60",
                "orig_id,dest_id,distance,error_code~a,P,1.5,0~a,Q,2,0~b,P,3,0~b,Q,0,1~c,P,5,0~c,Q,60,0",
                "OriginOID,OriginName,DestinationOID,DestinationName,Total_Time~3,a,1,P,1.5~3,a,2,Q,2~1,b,1,P,3~2,c,1,P,5"
                        + "~2,c,2,Q,60",
                "Name,OriginID,DestinationID,Total_Time~a - P,3,1,1.5~a - Q,3,2,2~b - P,1,1,3~c - P,2,1,5~c - Q,2,2,60",
                "{'P':{'c':5,'a':1.5,'b':3},'Q':{'a':2,'b':null,'c':60}}",
                "{'a':{'P':1.5,'Q':2},'b':{'P':3,'Q':3.4028235e38},'c':{'P':5,'Q':60}}",
                "{'columns':['P','Q'],'index':['c','b','a'],'data':[[5,60],[3,null],[1.5,2]]}",
                "[{'town':'a','P':1.5,'Q':2},{'town':'b','P':3},{'town':'c','P':5,'Q':60}]",
                "[{'from':'a','to':'P','km':1.5},{'to':'Q','from':'a','km':2},{'from':'b','to':'P','km':3},"
                        + "{'from':'c','to':'P','km':5},{'from':'c','to':'Q','km':60}]",
                "P Q~a 1.5 2~b 3 NA~c 5 60",
                "Minutes,,,~,,P,Q~,a,1.5,2~,b,3,-~,c,5,60",
                "sep=;~" + "id;P;Q;~a;1.5;2;~b;3;;~c;5;60;",
            })
    void everyTableGivesTheSameDistances(String table) throws IOException {
        CandidateFile file = read(table.replace('\'', '"'));

        assertThat(spell(file.candidates())).isEqualTo(EXPECTED);
        assertThat(file.warnings())
                .filteredOn(warning -> warning.code().equals("unreachable-pairs"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("1 of the 6", "\"b\"", "\"Q\""));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            {"code":"Ok","sources":[{"location":[1,2]}],"durations":@}                        =>
            {"distances":[[9,9],[9,9],[9,9]],"durations":@}                                   => durations
            {"solution":{"info":{"took":1},"times":@,"weights":[[9]]}}                        => Duration
            {"sources_to_targets":{"durations":[[9]],"distances":@}}                          => distances
            {"durations":[[1.5,3,5],[2,NaN,60]]}                                              =>
            @                                                                                 =>
            1.5 2~3 nan~5 60                                                                  =>
            '# Q P~2 1.5~nan 3~60 5'                                                          =>
            ,0,1~0,1.5,2~1,3,~2,5,60                                                          =>
            {"rows":[{"elements":[{"duration":{"value":1.5},"distance":{"value":9}},{"duration":{"value":2}}]},{"elements":[{"duration":{"value":3},"status":"OK"},{"status":"ZERO_RESULTS"}]},{"elements":[{"duration":{"value":5}},{"duration":{"value":60}}]}]} => duration
            [{"originIndex":2,"destinationIndex":1,"duration":"60s"},{"duration":"1.5s","status":{}},{"destinationIndex":1,"duration":"2s"},{"originIndex":1,"duration":"3s"},{"originIndex":1,"destinationIndex":1,"duration":"0s","condition":"ROUTE_NOT_FOUND"},{"originIndex":2,"duration":"5s"}] =>
            {"sources_to_targets":[[{"time":1.5,"distance":9,"to_index":0},{"time":2}],[{"time":3,"from_index":1},{"time":null}],[{"time":5},{"time":60}]]} => time
            """)
    void aMatrixWithoutIdsFollowsTheFilesOrder(String json, @Nullable String key) throws IOException {
        CandidateReader.Builder reader = reader(json.replace("@", TABLE)).sites(write("sites", "id~P~Q"));

        assertThat(spell(read(key == null ? reader : reader.matrixKey(key), ABC).candidates()))
                .isEqualTo(EXPECTED);
    }

    @Test
    void sitesWithoutIdsAreTheClientsOnlyIfEachIsNearestToItself() throws IOException {
        Candidates among = read("[[0,1,2],[3,0,4],[5,6,0]]").candidates();
        Candidates others = read("[[7,1,2],[3,0,4],[5,6,0]]").candidates();

        assertThat(spell(among)).isEqualTo("a b c: 0 1 2 / 3 0 4 / 5 6 0");
        assertThat(among.places()).element(1).isEqualTo(new Point(100, 200));
        assertThat(others.ids()).containsExactly("1", "2", "3");
        assertThat(others.places()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            id~1~2          => from,to,distance~1,1,0~1,2,7~2,1,8~2,2,0             => 1 2: 0 7 / 8 0
            id~060.00~60    => from,to,distance~60,07,1~060.00,07,2                 => 07: 2 / 1
            id~7~8          => from,to,distance~7.0,1.0,1~8.0,1.0,2                 => 1: 1 / 2
            id~a~b          => client,Depot,North~a,1,2~b,3,4                       => Depot North: 1 2 / 3 4
            id~a~b          => id;P~a;1.234~b;2,5                                   => P: 1234 / 2.5
            id~a~b          => id;P~a;1,234~b;2,5                                   => P: 1.234 / 2.5
            id~a~b          => id,P~a,"1,234"~b,2.5                                 => P: 1234 / 2.5
            id~a~b          => id,P~a,1.234~b,2.345                                 => P: 1.234 / 2.345
            id~\u00e9~b c   => id,P~e\u0301,1~b\u00a0c,2                            => P: 1 / 2
            id~a~b          => [{"from":"a","to":"P","km":"1,234"},{"from":"b","to":"P","km":"2.5"}] => P: 1234 / 2.5
            id~a~b          => [{"from":"a","to":"P","km":1.234},{"from":"b","to":"P","km":"2,5"}]   => P: 1.234 / 2.5
            id~1~2          => ,1,2~1,1,2~2,3,4                                     => 1 2: 1 2 / 3 4
            """)
    void idsAndNumbersKeepTheirMeaning(String clients, String table, String expected) throws IOException {
        assertThat(spell(read(reader(table), clients).candidates())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            @a,P,9                                    => line 7, column "distance": the distance from "a" to "P" is 9, but earlier it was 1.5
            @a,P,                                     => is missing, but earlier it was 1.5
            @b,Q,-1                                   => line 7, column "distance": the distance from "b" to "Q" is -1
            @b,Q,1e99                                 => is 1e99
            @b,Q,far                                  => "far", which is not a number
            @b,Q,2,5                                  => line 7: the row has 4 cells
            @b,Q                                      => line 7: the row has 2 cells
            @,Q,1                                     => line 7, column "from": the id is missing
            id,P~x,1~y,1~z,1                          => "z" at one end, and "P" at the other. Choose the column of such ids with `column id=NAME`
            id,P,P~a,1,2~b,1,1~c,1,1                  => line 1, column "P": the header has this id twice
            id;P~a;1.234~b;1~c;1                      => ambiguous
            id,P~a,1.250~b,620~c,2.843                => "1.250" is ambiguous
            from,to,Total_Time,Total_Km~a,P,1,2       => `column distance=NAME`
            from,to,distance                          => no distances
            nothing                                   => no distances
            {"durations":[[1]],"distances":[[1]]}     => "durations", "distances" with `matrix-key`
            {"code":"TooBig","message":"Too many"}    => said "Too many"
            {"durations":[[1,2],[3,4]]}               => 2 rows and 2 columns, but there are 3 clients
            {"durations":[[1,2],~[3],[5,6]]}          => line 2: row 2 of the table has 1 distance
            {"durations":[[1],[-2],[3]]}              => from origin 2 to destination 1 is -2
            {"durations":[[1],["x"],[3]]}             => not a number
            [{"from":"a","to":"P","km":"1,234"}]      => ambiguous
            [{"from_index":0,"distance":"1,234"}]     => "1,234", which is not a number
            [[0,1,2],[1,0,3]]                         => 2 rows and 3 columns
            [{"originIndex":0,"status":{"code":3}}]   => failed on a pair
            {"durations":[[1],[2]                     => cut short
            {"sources_to_targets":[[{"to_index":1}]]} => origin 1 to destination 1 is missing
            """)
    void aWrongMatrixIsRefusedByItsPlace(String table, String message) throws IOException {
        CandidateReader.Builder reader = reader(table.replace("@", LONG));

        assertRefused(() -> read(reader, ABC)).hasMessageContaining(message);
    }

    @Test
    void aFileOfSitesOrdersAndSelectsTheColumns() throws IOException {
        CandidateFile file =
                read(reader("id,P,Q,R~a,1,2,3~b,4,5,6~c,7,8,9").sites(write("sites", "id,x,y~R,1000,2~P,3,4")), ABC);

        assertThat(spell(file.candidates())).isEqualTo("R P: 3 1 / 6 4 / 9 7");
        assertThat(file.candidates().places()).containsExactly(new Point(1000, 2), new Point(3, 4));
        assertThat(file.warnings()).extracting(Warning::code).containsExactly("unknown-sites");
    }

    @Test
    void filesThatDoNotFitTogetherAreRefused() throws IOException {
        CandidateReader.Builder wide = reader(WIDE);
        CandidateReader.Builder withoutMatrix = CandidateReader.builder(
                        ClientReader.builder().placesOptional().build())
                .sites(write("globe", "id,lat,lon~P,50,8"));

        assertRefused(() -> read(wide, "id~a~a")).hasMessageContaining("two clients have the id \"a\"");
        assertRefused(() -> read(withoutMatrix, ABC)).hasMessageContaining("the sites are in degrees");
        CandidateReader.Builder withGap =
                CandidateReader.builder(ClientReader.builder().build()).sites(write("gap", "id,x,y~P,1,2~Q,,4"));
        assertRefused(() -> read(withGap, ABC)).hasMessageContaining("line 3");
        wide.sites(write("sites", "id~P~Z"));
        assertRefused(() -> read(wide, ABC)).hasMessageContaining("never mentions the site \"Z\"");
    }

    @Test
    void columnsCanBeChosen() throws IOException {
        CandidateReader.Builder reader = reader("distance,name,who,km~9,P,a,1~9,P,b,2~9,P,c,3")
                .column("from", "Who")
                .column("to", "2")
                .column("distance", "km");

        assertThat(spell(read(reader, ABC).candidates())).isEqualTo("P: 1 / 2 / 3");
    }

    @Test
    void aChosenNameThatTwoColumnsHaveIsRefused() throws IOException {
        CandidateReader.Builder reader = reader("from,to,time,time~a,P,1,7~b,P,2,8~c,P,3,9");

        assertRefused(() -> read(reader.column("distance", "time"), ABC))
                .hasMessageContaining("several columns are \"time\"");
        assertThat(spell(read(reader.column("distance", "4"), ABC).candidates()))
                .isEqualTo("P: 7 / 8 / 9");
    }

    @Test
    void rowNumbersAreNoIdsOfExistingSitesOnceARowIsSkipped() throws IOException {
        ClientReader skipping =
                ClientReader.builder().placesOptional().skipIncomplete().build();
        CandidateReader.Builder reader = CandidateReader.builder(skipping)
                .matrix(write("numbered", "id,1,2,3~a,1,2,3~b,4,5,6~c,7,8,9"))
                .existing(NamedInput.of(write("existing", "lat,lon~50,8~0,0~51,9")));

        assertRefused(() -> read(reader, "id~a~b~c")).hasMessageContaining("no column holds the ids");
    }

    @Test
    void encodingsGzipAndWorkbooksAreRead() throws IOException {
        StringBuilder sheet = new StringBuilder();
        for (String row : WIDE.split("~")) {
            sheet.append("<row>");
            for (String cell : row.split(",")) {
                boolean isNumber = Character.isDigit(cell.charAt(0));
                sheet.append(isNumber ? "<c><v>" : "<c t='str'><v>")
                        .append(cell)
                        .append("</v></c>");
            }
            sheet.append("</row>");
        }
        for (byte[] bytes : List.of(
                lines(LONG).getBytes(StandardCharsets.UTF_16),
                Samples.gzip(utf8(lines(WIDE))),
                Samples.zip(Samples.workbookParts(sheet.toString())))) {
            assertThat(spell(read(reader(bytes), ABC).candidates())).isEqualTo(EXPECTED);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LONG,
                WIDE,
                "{\"solution\":{\"times\":" + TABLE + "}}",
                "[{\"from\":\"a\",\"to\":\"P\",\"km\":1},{\"from\":\"b\",\"to\":\"P\",\"km\":2}]",
                "id,a,b,c~a~b,2~c,3,4",
                "{\"sources_to_targets\":[[{\"time\":1,\"to_index\":0}],[{\"time\":2}],[{\"time\":null}]]}"
            })
    void aDamagedMatrixIsReadOrRefusedButNeverCrashes(String table) throws IOException {
        Random random = new Random(table.length());
        int refused = 0;
        for (int trial = 0; trial < 200; trial++) {
            CandidateReader.Builder reader = reader(damaged(table, random));
            try {
                assertThat(read(reader, ABC).candidates().matrix().orElseThrow().clients())
                        .isEqualTo(3);
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageStartingWith(folder.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(50, 199);
    }

    /** Replaces, drops or inserts up to three bytes, and sometimes cuts the end off. */
    static byte[] damaged(String text, Random random) {
        String letters = ",;\t \n\"#[]{}:-.019eaPÿ\0";
        StringBuilder damaged = new StringBuilder(lines(text));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(damaged.length());
            int letter = random.nextInt(letters.length());
            damaged.replace(at, at + random.nextInt(2), letters.substring(letter, letter + random.nextInt(2)));
        }
        int length = random.nextInt(8) == 0 ? random.nextInt(damaged.length()) : damaged.length();
        return damaged.substring(0, length).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Returns the sites' ids, and then each client's distances. */
    static String spell(Candidates candidates) {
        DistanceMatrix matrix = candidates.matrix().orElseThrow();
        StringJoiner rows = new StringJoiner(" / ", String.join(" ", candidates.ids()) + ": ", "");
        for (int client = 0; client < matrix.clients(); client++) {
            StringJoiner row = new StringJoiner(" ");
            for (int site = 0; site < matrix.sites(); site++) {
                double distance = matrix.get(client, site);
                row.add(
                        Double.isInfinite(distance)
                                ? "-"
                                : Double.toString(distance).replaceFirst("\\.0$", ""));
            }
            rows.add(row.toString());
        }
        return rows.toString();
    }

    private CandidateFile read(String table) throws IOException {
        return read(reader(table), ABC);
    }

    private static CandidateFile read(CandidateReader.Builder reader, String clients) {
        return reader.build()
                .read(Samples.read(ClientReader.builder().placesOptional(), clients)
                        .clients());
    }

    private CandidateReader.Builder reader(String table) throws IOException {
        return reader(utf8(lines(table)));
    }

    private CandidateReader.Builder reader(byte[] bytes) throws IOException {
        return CandidateReader.builder(ClientReader.builder().build())
                .matrix(Files.write(folder.resolve("matrix"), bytes));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), lines(text));
    }
}
