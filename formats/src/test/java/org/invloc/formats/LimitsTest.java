package org.invloc.formats;

import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.gzip;
import static org.invloc.formats.Samples.lines;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.utf8;
import static org.invloc.formats.Samples.workbookParts;
import static org.invloc.formats.Samples.zip;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each input here is endless or unpacks to far more than it weighs, so a reader that lacked the limit would not return. */
class LimitsTest {
    private static InputStream endless(String start, String repeated) {
        byte[] pattern = utf8(repeated);
        return new SequenceInputStream(new ByteArrayInputStream(utf8(start)), new InputStream() {
            private int at;

            @Override
            public int read() {
                at %= pattern.length;
                return pattern[at++];
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            x,y~          => 1     => line 2: the row is longer than the limit of 4 MiB
            x,y~"         => 1,2~  => never closed
            x,y~          => ~     => rows on end are empty
            {"a":         => [     => 64 levels
            {"a":         => 1     => exceeds a limit
            {"id":"       => a     => exceeds a limit
            {"            => a     => exceeds a limit
            """)
    void anEndlessInputIsRefused(String start, String repeated, String message) {
        assertRefused(() -> ClientReader.builder().build().read(endless(lines(start), lines(repeated)), "in"))
                .hasMessageContaining(message);
    }

    @Test
    void aRowOfTooManyCellsIsRefused() {
        assertRefused(() -> read("x,y~" + "1,".repeat(20_000))).hasMessageContainingAll("line 2", "16384 columns");
    }

    @Test
    void aGzipBombIsRefused() throws IOException {
        byte[] bomb = gzip(utf8("x,y,note\n" + ("1,1," + "a".repeat(1000) + "\n").repeat(20_000)));

        assertRefused(() -> read(bomb)).hasMessageContaining("200 times its size");
    }

    @Test
    void aWorkbookIsHeldToTheSameLimits() throws IOException {
        byte[] bomb = zip(workbookParts("<row/>".repeat(3_000_000)));
        byte[] longText = zip(workbookParts("<row><c r='" + "a".repeat(5 << 20) + "'/></row>"));
        byte[] deep = zip(workbookParts("<a>".repeat(100)));
        byte[] longNumber = zip(workbookParts("<row><c><v>" + "1".repeat(1 << 20) + "</v></c></row>"));
        byte[] arrays = zip(workbookParts("<row><c><f t='array' ref='A1'>1</f><v>1</v></c></row>".repeat(40_000)));

        assertRefused(() -> read(longNumber)).hasMessageContaining("400 characters");
        assertRefused(() -> read(arrays)).hasMessageContaining("array formulas");
        assertRefused(() -> read(bomb)).hasMessageContaining("200 times its size");
        assertRefused(() -> read(longText)).hasMessageContaining("4 MiB");
        assertRefused(() -> read(deep)).hasMessageContaining("limit of 64");
    }
}
