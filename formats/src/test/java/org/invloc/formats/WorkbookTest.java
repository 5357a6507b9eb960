package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.codes;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;
import static org.invloc.formats.Samples.workbookParts;
import static org.invloc.formats.Samples.zip;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Warning;
import org.invloc.formats.source.NamedInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    private static final String HEADER =
            "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='inlineStr'><is><t>max_increase</t></is></c></row>";
    private static final String POINT = "<row><c><v>1</v></c><c><v>2</v></c></row>";
    private static final String NOTE = "<row><c t='inlineStr'><is><t>Year</t></is></c><c><v>2026</v></c></row>";

    /** The workbook was written by XlsxWriter, and has a sheet of notes, a title, rich text, formulas and a total. */
    private static byte[] stores() throws IOException {
        try (InputStream in = WorkbookTest.class.getResourceAsStream("stores.xlsx")) {
            return in.readAllBytes();
        }
    }

    /** Returns a workbook with the given sheet, a hidden one, and then the sheet "One". */
    private static byte[] besideOneClient(String name, String rows) throws IOException {
        Map<String, String> parts = workbookParts(HEADER + POINT);
        String sheets = "<sheets><sheet name='" + name + "' r:id='n'/><sheet name='Old' r:id='s' state='hidden'/>";
        parts.put("xl/other.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        parts.computeIfPresent("xl/workbook.xml", (part, xml) -> xml.replace("<sheets>", sheets));
        parts.computeIfPresent(
                "xl/_rels/workbook.xml.rels",
                (part, xml) -> xml.replace("</Rel", "<Relationship Id='n' Target='other.xml'/></Rel"));
        return zip(parts);
    }

    private static byte[] sheet(String cells) throws IOException {
        return zip(workbookParts(HEADER + "<row r='5'>" + cells + "</row>"));
    }

    @Test
    void ofSeveralSheetsThatCanBeTheTableOneMustBeNamed(@TempDir Path folder) throws IOException {
        Path stores = Files.write(folder.resolve("any name"), stores());

        assertRefused(() -> ClientReader.builder().build().read(stores))
                .hasMessageContainingAll("which of \"Stores\", \"Plan\" to read", "`sheet`");
        assertThat(spell(ClientReader.builder().sheet("Stores").build().read(stores)))
                .isEqualTo("Köln Süd 1.125 2 1200 / A & B -3 4.5 600");
    }

    @Test
    void theSitesSheetIsIdleOnlyIfNoFileOfSitesHasSheets(@TempDir Path folder) throws IOException {
        Path book = Files.write(
                folder.resolve("book.xlsx"), besideOneClient("Depots", HEADER + POINT + POINT.replace("2", "3")));
        Path text = Files.writeString(folder.resolve("more.csv"), "Warehouse,x,y\nMill,1,1\nQuay,2,1\n");
        ClientReader reader = ClientReader.builder().sheet("One").build();
        Clients clients = reader.read(book).clients();
        CandidateReader.Builder sites =
                CandidateReader.builder(reader).sitesSheet("Depots").sites(text);

        CandidateFile alone = sites.build().read(clients);
        assertThat(alone.candidates().ids()).containsExactly("Mill", "Quay");
        assertThat(alone.warnings()).anyMatch(warning -> warning.code().equals("unused-option"));
        assertThat(sites.sites(book).build().read(clients).warnings())
                .noneMatch(warning -> warning.code().equals("unused-option"));
    }

    @Test
    void oneWorkbookMayHoldTheClientsAndTheSites(@TempDir Path folder) throws IOException {
        Path book = Files.write(
                folder.resolve("book.xlsx"), besideOneClient("Depots", HEADER + POINT + POINT.replace("2", "3")));
        ClientReader reader = ClientReader.builder().sheet("One").build();
        Clients clients = reader.read(book).clients();
        CandidateReader.Builder sites = CandidateReader.builder(reader).sites(book);

        assertRefused(() -> sites.build().read(clients)).hasMessageContainingAll("\"Depots\"", "`sites-sheet`");
        assertThat(sites.sitesSheet("depots").build().read(clients).candidates().ids())
                .hasSize(2);

        sites.existing(NamedInput.of(book));
        assertRefused(() -> sites.build().read(clients)).hasMessageContaining("`existing-sheet`");
    }

    @Test
    void theOnlySheetThatCanBeTheTableIsReadWithoutAWarning() throws IOException {
        List<Warning> ofTheTable = read(zip(workbookParts(HEADER + POINT))).warnings();

        ClientFile file = read(besideOneClient("Notes", NOTE + NOTE));

        assertThat(spell(file)).isEqualTo("1 1 2 1");
        assertThat(file.warnings()).isEqualTo(ofTheTable);
    }

    @Test
    void aFormulaThatGivesEmptyTextIsAnEmptyCell() throws IOException {
        byte[] workbook = sheet("<c><v>1</v></c><c><v>2</v></c><c t='str'><f>\"\"</f><v></v></c>");

        assertThat(read(workbook).clients().maxIncrease(0)).isInfinite();
    }

    @Test
    void aSheetIsChosenByNameOrNumber() throws IOException {
        byte[] stores = stores();

        assertThat(spell(read(ClientReader.builder().sheet("plan"), stores))).isEqualTo("1 6.9 50.9 1");
        assertThat(spell(read(ClientReader.builder().sheet("3"), stores))).isEqualTo("1 6.9 50.9 1");
        assertRefused(() -> read(ClientReader.builder().sheet("Shops"), stores))
                .hasMessageContainingAll("Shops", "\"Notes\", \"Stores\", \"Plan\"");
    }

    @Test
    void aStoredNumberIsNeverGroupedWhateverTextCellsDo() throws IOException {
        assertThat(spell(read(sheet("<c><v>1.234</v></c><c t='str'><v>2,5</v></c>"))))
                .isEqualTo("1 1.234 2.5 1");
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws IOException {
        ClientFile file = read(zip(workbookParts(HEADER + "<row hidden='1'><c><v>1</v></c><c><v>2</v></c></row>")));

        assertThat(spell(file)).isEqualTo("1 1 2 1");
        assertThat(codes(file)).contains("hidden-rows");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <c s='1'><v>46143</v></c><c><v>2</v></c>                  => sheet "One", row 5, column "x": the x coordinate is a date
            <c><v>1</v></c><c r='C5'><v>2</v></c>                     => y coordinate is empty
            <c t='e'><v>#N/A</v></c><c><v>2</v></c>                   => #N/A
            <c t='b'><v>1</v></c><c><v>2</v></c>                      => TRUE
            <c><v>1</v></c><c><v>2</v></c><c s='2'><v>0.2</v></c>     => percentage
            <c><v>1</v></c><c><v>2</v></c><c><f>A5*2</f><v/></c>      => no spreadsheet has calculated
            <c t='s'><v>2000000000</v></c>                            => does not exist
            <c r='ZZZZZZZ5'><v>1</v></c>                              => 16384 columns
            <c><v>1</c>                                               => not well formed
            """)
    void aCellThatOnlyLooksLikeANumberIsRefused(String cells, String message) throws IOException {
        byte[] workbook = sheet(cells);

        assertRefused(() -> read(workbook)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 70_000})
    void anExternalEntityIsNotFetched(int padding, @TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "7");
        Map<String, String> parts = workbookParts(HEADER + "<row><c><v>&e;</v></c><c><v>2</v></c></row>");
        parts.put(
                "xl/sheet.xml",
                " ".repeat(padding) + "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>"
                        + parts.get("xl/sheet.xml"));
        byte[] workbook = zip(parts);

        assertRefused(() -> read(workbook)).hasMessageContaining("DTD");
    }

    @Test
    void otherArchivesAndOldWorkbooksAreNamed() throws IOException {
        byte[] archive = zip(Map.of("clients.csv", "x,y"));
        byte[] kmz = zip(Map.of("doc.kml", "<kml/>"));

        assertRefused(() -> read(kmz)).hasMessageContaining("KML");
        assertRefused(() -> read(archive)).hasMessageContaining("no .xlsx workbook");
        assertRefused(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining(".xls ");
    }
}
