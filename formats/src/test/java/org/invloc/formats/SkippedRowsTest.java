package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.codes;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows round the clients that are no clients. Whatever is skipped gets a warning. */
class SkippedRowsTest {
    private static final String HEADER = "id,lat,lon,weight~";
    private static final String ROWS = "a,50,4,10~b,51,8,20~c,55,3,60";
    private static final String CLIENTS = "a 4 50 10 / b 8 51 20 / c 3 55 60";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            Average,52,5,30                         => total-row
            Average of all stores,52,5,30           => total-row
            Total,156,15,90~Mean,52,5,30            => total-row
            Grand Total,52,5,90                     => total-row
            ,52,5,30                                => total-row
            ,156,15,90                              => total-row
            ~Source: a survey                       => skipped-footer
            ~,,,90                                  => skipped-footer
            ~Depot,lat,lon~d,52,5                   => skipped-footer
            ~region,total~north,60~south,30         => total-row skipped-footer
            ~Total,,,90~Counted in May              => total-row skipped-footer
            """)
    void whatFollowsTheClientsIsSkipped(String end, String codes) {
        ClientFile file = read(HEADER + ROWS + "~" + end);

        assertThat(spell(file)).isEqualTo(CLIENTS);
        assertThat(codes(file)).isEqualTo(codes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"~d,1,2,3", "~# the south~d,1,2,3", "Total Wine and More,1,2,3"})
    void aClientIsKeptAfterAnEmptyRowOrUnderAnOddName(String end) {
        assertThat(spell(read(HEADER + ROWS + "~" + end))).startsWith(CLIENTS).endsWith(" 2 1 3");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            id,lat,lon,weight~,degrees_north,degrees_east,kg        => units-row
            id,lat,lon,weight~,-,-,-                                => units-row
            id,lat,lon,weight~#loc+name,#geo+lat,#geo+lon,#population => units-row
            id,lat,lon,weight~text,float,float,int~,deg,deg,t       => units-row
            Store,Latitude,Longitude,Annual~,(deg),(deg),demand     => units-row
            Store,Coordinates,,Demand~,Lat,Lon,                     => two-row-header
            """)
    void aHeaderMayTakeSeveralRows(String header, String code) {
        ClientFile file = read(header + "~" + ROWS);

        assertThat(spell(file)).isEqualTo(CLIENTS);
        assertThat(codes(file)).isEqualTo(code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "3 2"})
    void aFirstLineMayCountTheRows(String line) {
        ClientFile file = read(line + "~10 40 1~30 20 2~5 7 3");

        assertThat(file.clients().size()).isEqualTo(3);
        assertThat(codes(file)).isEqualTo("no-header count-line");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z,,,3~" + ROWS,
                "z,NA,NA,3~" + ROWS,
                ROWS + "~z,No match,No match,3",
                ROWS + "~z,#N/A,4,3",
                ROWS + "~z,52,5,",
                ROWS + "~z",
                "z,tbc,tbc,tbc~" + ROWS,
                ROWS + "~~z,No match,No match,3",
                "a,50,4,10~~The north~b,51,8,20~c,55,3,60",
            })
    void theRemedyForAnIncompleteRowWorks(String rows) {
        ClientFile file = read(ClientReader.builder().skipIncomplete(), HEADER + rows);

        assertRefused(() -> read(HEADER + rows)).hasMessageContaining("skip-incomplete");
        assertThat(spell(file)).isEqualTo(CLIENTS);
        assertThat(codes(file)).isEqualTo("skipped-rows");
    }

    @Test
    void incompleteRowsAreCountedButASlipIsNeverSkipped() {
        assertRefused(() -> read(HEADER + "y,,,1~" + ROWS + "~z,,,1")).hasMessageContainingAll("line 2", "2 rows of 5");
        assertRefused(() -> read(ClientReader.builder().skipIncomplete(), HEADER + ROWS + "~z,5x2,4,1"))
                .hasMessageContaining("5x2");
    }

    @Test
    void noRemedyIsOfferedThatCannotHelp() {
        assertRefused(() -> read(HEADER + "a,50,4~b,51,8")).hasMessageNotContaining("skip-incomplete");
        assertRefused(() -> read("id,street,town~a,Quay,Alderby")).hasMessageNotContaining("`column");
    }
}
