package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.formats.Samples.codes;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.invloc.api.ProviderException;
import org.invloc.formats.spi.FileFormat;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatPluginTest {
    /** After a first line that names its shape, "records" of name=value or a "grid", it has a line for each row. */
    public static final class Notes implements FileFormat {
        @Override
        public String id() {
            return "notes";
        }

        @Override
        public String description() {
            return "Notes";
        }

        @Override
        public boolean recognises(FormatInput input) {
            return new String(input.start(), StandardCharsets.UTF_8).startsWith("notes ");
        }

        @Override
        public void read(FormatInput input, RecordSink records) throws IOException {
            List<String> lines = Files.readAllLines(input.file());
            for (String line : lines.subList(1, lines.size())) {
                if (lines.get(0).endsWith("grid")) {
                    records.row(List.of(line.split(" ", -1)));
                } else {
                    for (String cell : line.split(" ", -1)) {
                        records.text(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
                    }
                    records.endRecord();
                }
            }
        }
    }

    @TempDir
    Path folder;

    private URLClassLoader installing(String service) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(FileFormat.class.getName()), service);
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "notes records~Name=a Latitude=52°30'N lng=-4,75 pop=3~Name=Total pop=3",
                "notes grid~Towns~~Name Latitude lng pop~a 52°30'N -4,75 3~Total   3",
            })
    void aFormatGetsTheRulesForHeadersCoordinatesAndTotals(String text) throws IOException {
        try (URLClassLoader loader = installing(Notes.class.getName())) {
            ClientFile file = read(ClientReader.builder().classLoader(loader), text);

            assertThat(spell(file)).isEqualTo("a -4.75 52.5 3");
            assertThat(codes(file)).isEqualTo("total-row");
        }
    }

    @Test
    void aFormatIsAskedBeforeTheBuiltInOnesAndBlamedForItsFaults() throws IOException {
        try (URLClassLoader loader = installing(Notes.class.getName())) {
            ClientReader.Builder reader = ClientReader.builder().classLoader(loader);

            assertThat(reader.build().formats())
                    .extracting(FileFormat::id)
                    .startsWith("notes")
                    .endsWith("text");
            assertThatThrownBy(() -> read(reader, "notes records~no sign"))
                    .isInstanceOf(ProviderException.class)
                    .hasMessageContaining("\"notes\"");
        }
    }

    @Test
    void aFormatThatCannotBeLoadedLeavesTheOthersWorking() throws IOException {
        try (URLClassLoader loader = installing("org.example.Missing")) {
            ClientFile file = read(ClientReader.builder().classLoader(loader), "x,y,w~1,2,3");

            assertThat(spell(file)).isEqualTo("1 1 2 3");
            assertThat(codes(file)).isEqualTo("provider-not-loaded");
        }
    }
}
