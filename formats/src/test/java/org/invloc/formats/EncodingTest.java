package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.lines;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String TABLE = lines("id,x,y,w~Köln,1,2,3");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkOverridesTheNamedEncoding(String encoding) {
        byte[] marked = ("\uFEFF" + TABLE).getBytes(Charset.forName(encoding));

        assertThat(spell(read(ClientReader.builder().encoding("koi8-r"), marked)))
                .isEqualTo("Köln 1 2 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16LE", "UTF-16BE"})
    void anyOtherEncodingMustBeNamed(String encoding) {
        byte[] bytes = TABLE.getBytes(Charset.forName(encoding));

        assertRefused(() -> read(bytes)).hasMessageContaining("`encoding ");
        assertThat(spell(read(ClientReader.builder().encoding(encoding), bytes)))
                .isEqualTo("Köln 1 2 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,w,note~1,2,3,~4,5,6,Köln",
                "[~{\"x\":1,\"y\":2,~\"id\":\"Köln\"}]",
                "NAME: a~TYPE: TSP~COMMENT: Köln~DIMENSION: 1~NODE_COORD_SECTION~1 1 2"
            })
    void everyFormatOfTextNamesTheLine(String text) {
        assertRefused(() -> read(lines(text).getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContainingAll("line 3:", "not UTF-8");
    }

    @Test
    void aFaultFarIntoTheTextIsFoundOnItsLine() {
        String table = "id,x,y,w\r\n" + "a,1,2,3\r\n".repeat(20_000) + "Köln,1,2,3";

        assertRefused(() -> read(table.getBytes(StandardCharsets.ISO_8859_1))).hasMessageContaining("line 20002:");
    }
}
