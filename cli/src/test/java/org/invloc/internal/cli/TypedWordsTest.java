package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the words of a command line are read. */
class TypedWordsTest {
    private static final String TWO_ENDS = "id,x,y,weight\nWest,-2,0,10\n@East,0,0,4\n";

    @ParameterizedTest
    @ValueSource(
            strings = {"- --target -1,0", "--target=-1,0 -", "--target -1,0 -- -", "- --relative=false --target -1,0"})
    void everySpellingAsksTheSame(String words) {
        assertThat(Run.withInput(TWO_ENDS, "solve --json " + words).optimalCost())
                .isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --target 0,0                          | There is no FILE
            solve - --target                            | --target lacks its value. Give --target X,Y.
            solve - --target --json                     | --target lacks its value
            solve - --relative --relative               | --relative is given twice
            solve - --radius 1 --set radius=2           | --radius is given twice
            solve - --column id=1 --column id=2         | --column id is given twice
            solve - --relative=maybe                    | maybe
            solve - --targ 0,0                          | "--targ" is unknown. Choose from: --target,
            solve - -x                                  | "-x" is unknown
            solve - --grid=3                            | It is for map.
            solve -- - --json                           | "--json" is one too many
            solve --target 0,0 -- --odd.csv             | --odd.csv: there is no such file
            solve @pom.xml --target 0,0                 | @pom.xml: there is no such file
            solve - --target-id ${user.home}            | "${user.home}" does not fit
            providers extra                             | "extra" is one too many
            completion --plain                          | takes no options
            slove                                       | Choose from: solve,
            """)
    void misuseIsRefusedWithItsRemedy(String line, String words) {
        Run.withInput(TWO_ENDS, line).isRefusal(words);
    }

    @Test
    void helpIsShownWhateverElseIsTyped() {
        assertThat(Run.invloc("solve --bogus --cost cubic -h").out()).startsWith("Usage: invloc solve");
    }
}
