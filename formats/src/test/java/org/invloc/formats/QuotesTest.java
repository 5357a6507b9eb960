package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.lines;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuotesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            id,x,y,w,address~a,1,2,3,"Flat 1~12, Quay, Alderby, Kent, UK"~b,4,5,6,
            address,id,x,y,w~"Acme, 12, Quay, Floor 3, East~Alderby",a,1,2,3~,b,4,5,6
            id,x,y,address,w~a,1,2,"Quay~~Alderby",3~b,4,5,"~",6
            id→x→y→w→address~a→1→2→3→"12 Quay~Alderby"~b→4→5→6→"a→b"
            id,x,y,w,"Opened~2020"~a,1,2,3,yes~b,4,5,6,pipes 12"
            """)
    void aQuotedCellMaySpanLines(String table) {
        ClientFile file = read(table);

        assertThat(spell(file)).isEqualTo("a 1 2 3 / b 4 5 6");
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            id,x,y,w,note~a,1,2,3,"gate~b,4,5,6,12"~c,7,8,9,     => line 2 => other rows
            id,x,y,w,note~a,1,2,3,"gate~b,4,5,6~c,7,8,9,12"      => line 2 => other rows
            id;x;y;w~a;1;2;3~"b;4;5;6~c";7;8;9                   => line 3 => other rows
            id,x,y,w,"note~a,1,2,3,12"~b,4,5,6,                  => line 1 => other rows
            id,x,y,w,note~a,1,2,3,"gate~b,4,5,6,~                => line 2 => never closed
            id,x,y,w~a,1,2,3~b,4,5,"6                            => line 3 => never closed
            id,x,y,w~"a,1,2,3~"b",4,5,6                          => line 2 => never closed
            id,x,y,w~"a, b" c,1,2,3                              => line 2 => not at its end
            """)
    void aQuoteThatSwallowsRowsOrStaysOpenIsRefused(String table, String place, String cause) {
        assertRefused(() -> read(ClientReader.builder().skipIncomplete(), table))
                .hasMessageContainingAll(place, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            "Big  => b
            "Big  => Small"
            "Big  => "Small
            "     => "
            """)
    void aStrayQuoteAmongTabsIsALetter(String first, String second) {
        ClientFile file = read("id→x→y→w~" + first + "→1→2→3~" + second + "→4→5→6");

        assertThat(spell(file)).isEqualTo(first + " 1 2 3 / " + second + " 4 5 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void linesAreCountedWhereverTheReadsEnd(String end) {
        for (int padding = 0; padding < 16; padding++) {
            String table = "id,x,y,w" + " ".repeat(padding) + "~\"a~b\",1,2,3".repeat(3000) + "~c,x,1,1";

            assertRefused(() -> read(table.replace("~", end))).hasMessageContaining("line 6002,");
        }
    }

    @Test
    void linesAreStillCountedAfterAStrayQuoteThatRanPastTheLimit() {
        String rows = lines("b".repeat(1000) + "→4→5→6~").repeat(5000);

        assertRefused(() -> read("id→x→y→w~\"a→1→2→3~" + rows + "c→x→1→1")).hasMessageContaining("line 5003,");
    }
}
