package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.lines;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.result;
import static org.invloc.formats.Samples.utf8;
import static org.invloc.formats.Samples.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightsTest {
    private final Clients named = read("id,x,y~a,0,0~=b,4,0~c,0,3").clients();
    private final Clients numbered = read("x,y~0,0~4,0~0,3").clients();

    @TempDir
    Path folder;

    private Values weights(ClientReader.Builder reader, byte[] file, Clients clients) {
        return weightFile(reader, file, clients).weights();
    }

    private WeightFile weightFile(ClientReader.Builder reader, byte[] file, Clients clients) {
        try {
            return reader.build().readWeights(Files.write(folder.resolve("weights"), file), clients);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Values weights(String file, Clients clients) {
        return weights(ClientReader.builder(), utf8(lines(file)), clients);
    }

    @ParameterizedTest
    @EnumSource
    void aResultReadsBackBitForBitWhateverWasSaidAboutTheClients(OutputFormat format) throws IOException {
        Values written = Values.of(1.125, 1 / 3.0, 1e-300);
        ClientReader.Builder reader = ClientReader.builder()
                .delimiter(";")
                .decimal(",")
                .encoding("utf-16")
                .column("weight", "Mass")
                .sheet("S");

        assertThat(weights(reader, write(format, result().optimal(written, 1), named), named))
                .isEqualTo(written);
    }

    @ParameterizedTest
    @EnumSource
    void aResultWithoutWeightsSaysSo(OutputFormat format) throws IOException {
        byte[] file = write(format, result().infeasible("Too far."), named);

        assertRefused(() -> weights(ClientReader.builder(), file, named))
                .hasMessageContainingAll("infeasible", "no weights");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7~-2.5~9",
                "7~-2,5~9",
                "ŵ~7~-2.5~9",
                "New weight~7,0~-2,5~9,0",
                "[7, -2.5, 9]",
                "c 9~a 7~=b -2.5",
                "name;demand~c;9~'=b;-2,5~a;7",
                "weight,new_weight~1,7~1,-2.5~1,9",
                ",weight~0,7~1,-2.5~2,9",
                "id,w~1,7~2,-2.5~3,9",
                "0 0 7~4.0001 0 -2.5~0 3 9",
                "{\"formatVersion\":1,\"weights\":[9,7,-2.5],\"ids\":[\"c\",\"a\",\"=b\"]}"
            })
    void anyonesTableIsMatchedByIdOrElseByOrder(String file) {
        assertThat(weights(file, named)).isEqualTo(Values.of(7, -2.5, 9));
    }

    @Test
    void twoWholeNumbersAreAnIdAndAWeightUnlessTheCommaIsDeclaredDecimal() {
        assertThat(weights("3,5~1,7~2,4", numbered)).isEqualTo(Values.of(7, 4, 5));
        assertThat(weights("1 500~2 700~3 400", numbered)).isEqualTo(Values.of(500, 700, 400));
        assertThat(weights(ClientReader.builder().decimal(","), utf8("3,5\n1,7\n2,4"), numbered))
                .isEqualTo(Values.of(3.5, 1.7, 2.4));
    }

    @Test
    void howWeightsWithoutAHeaderWereReadIsToldOf() {
        assertThat(weightFile(ClientReader.builder(), utf8("0 0 1\n4 0 2\n0 3 3"), numbered)
                        .warnings())
                .extracting(Warning::code)
                .containsExactly("no-header");
    }

    @ParameterizedTest
    @EnumSource
    void aResultReadsBackWithoutAWarning(OutputFormat format) throws IOException {
        byte[] file = write(format, result().optimal(Values.of(1.125, 2.125, 3), 1), named);

        assertThat(weightFile(ClientReader.builder(), file, named).warnings()).isEmpty();
    }

    @Test
    void idsThatADataFrameTurnedIntoDecimalsStillMatch() {
        assertThat(weights("id,w~3.0,5~1.0,7~2.0,4", numbered)).isEqualTo(Values.of(7, 4, 5));
    }

    @Test
    void foreignIdsPassOnlyIfThePlacesVouchForTheOrder() {
        assertThat(weights("id,x,y,w~p,0,0,1~q,4,0,2~r,0,3,3", numbered)).isEqualTo(Values.of(1, 2, 3));
        assertRefused(() -> weights("id,w~1,1~2,2~4,3", numbered)).hasMessageContaining("client \"3\"");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1~2                                   => 2 weights, but 3 clients
            id,w~a,1~=b,2~d,3                     => client "c"
            id,w~a,1~a,2~c,3                      => not unique
            x,y,w~0,0,1~0,3,2~4,0,3               => stands at (4, 0)
            id,weight,optimised~a,1,7~=b,1,8~c,1,9 => "optimised" could
            id,mass~a,1~=b,2~c,3                  => column new_weight=NAME
            {"formatVersion":2,"weights":[1,2,3]} => reads version 1
            {"formatVersion":1,"location":[1,2]}  => no weights
            {"weights":[1,null,3]}                => empty
            """)
    void weightsForOtherClientsAreRefused(String file, String message) {
        assertRefused(() -> weights(file, named)).hasMessageContaining(message);
    }
}
