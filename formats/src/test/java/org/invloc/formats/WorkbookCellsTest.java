package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.codes;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.spell;
import static org.invloc.formats.Samples.workbookParts;
import static org.invloc.formats.Samples.zip;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells that show something other than what they store. */
class WorkbookCellsTest {
    private static final String ONE_CLIENT = row("a", "1", "2", "3");

    /** A cell is a number, text, empty, or XML already. */
    private static String row(String... cells) {
        StringBuilder row = new StringBuilder("<row>");
        for (String cell : cells) {
            if (cell.startsWith("<")) {
                row.append(cell);
            } else if (cell.matches("\\d*")) {
                row.append("<c><v>" + cell + "</v></c>");
            } else {
                row.append("<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
        }
        return row + "</row>";
    }

    private static Map<String, String> parts(String lastColumn, String rows) {
        return workbookParts(row("id", "x", "y", lastColumn) + rows);
    }

    private static void replace(Map<String, String> parts, String part, String old, String replacement) {
        parts.computeIfPresent(part, (name, xml) -> xml.replace(old, replacement));
    }

    static Map<String, String> merged(String lastColumn) {
        Map<String, String> parts = parts(lastColumn, ONE_CLIENT + row("b", "4", "5", "") + row("c", "6", "7", "8"));
        replace(parts, "xl/sheet.xml", "</sheetData>", "</sheetData><mergeCells><mergeCell ref='D2:D3'/></mergeCells>");
        return parts;
    }

    private static byte[] weightShownAs(String format) throws IOException {
        Map<String, String> parts = parts("weight", row("a", "1", "2", "<c s='1'><v>3</v></c>"));
        if (format.matches("[1-9]\\d*")) {
            replace(parts, "xl/styles.xml", "<xf numFmtId='164'/>", "<xf numFmtId='" + format + "'/>");
        } else {
            replace(parts, "xl/styles.xml", "dd\\.mmm", format);
        }
        return zip(parts);
    }

    private static byte[] uncalculated(String rows) throws IOException {
        Map<String, String> parts = parts("weight", rows);
        replace(parts, "xl/workbook.xml", "</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>");
        return zip(parts);
    }

    @Test
    void aMergedBoundPriceOrGroupHoldsForAllItsRows() throws IOException {
        assertThat(read(zip(merged("max_increase"))).clients().maxIncrease(1)).isEqualTo(3);
        assertThat(read(zip(merged("cost_increase"))).clients().costIncrease(1)).isEqualTo(3);
        assertThat(read(ClientReader.builder().groupBy("region"), zip(merged("region")))
                        .groups()
                        .orElseThrow()
                        .labels())
                .containsExactly("3", "8");
    }

    @Test
    void aMergedWeightIsRefusedEvenIfIncompleteRowsMayBeSkipped() throws IOException {
        byte[] workbook = zip(merged("weight"));

        assertRefused(() -> read(ClientReader.builder().skipIncomplete(), workbook))
                .hasMessageContainingAll("row 3", "merged");
    }

    @Test
    void theZeroThatALibrarySavesForAFormulaIsNoValue() throws IOException {
        String zero = "<c><f>D2*2</f><v>0</v></c>";
        byte[] workbook = uncalculated(ONE_CLIENT + row("b", "4", "5", zero));

        assertRefused(() -> read(workbook)).hasMessageContainingAll("row 3", "formula");
        assertThat(spell(read(zip(parts("weight", ONE_CLIENT + row("b", "4", "5", zero))))))
                .isEqualTo("a 1 2 3 / b 4 5 0");
        assertThat(spell(read(
                        uncalculated(row("a", "1", "2", "<c><f>1+2</f><v>3</v></c>") + row("Total", "", "", zero)))))
                .isEqualTo("a 1 2 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"31", "57", "yyyy\"年\"m\"月\"d\"日\"", "[$-411]ggge", "hh:mm:ss.000", "mm:ss.0", "[h]:mm"})
    void aDateIsNoWeight(String format) throws IOException {
        byte[] workbook = weightShownAs(format);

        assertRefused(() -> read(workbook)).hasMessageContaining("is a date");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            0.00" days"           =>
            General\\m            =>
            [Red]0.0;[Blue]-0.0   =>
            0\\%                  =>
            0.0%                  => percent-as-number
            10                    => percent-as-number
            """)
    void aNumberKeepsItsValueHoweverItIsShown(String format, @Nullable String code) throws IOException {
        ClientFile file = read(weightShownAs(format));

        assertThat(spell(file)).isEqualTo("a 1 2 3");
        assertThat(codes(file)).isEqualTo(code == null ? "" : code);
    }

    @Test
    void escapedCharactersAreDecodedOnce() throws IOException {
        assertThat(spell(read(zip(parts("weight", row("_x0041__x005F_x0042_", "1", "2", "3"))))))
                .isEqualTo("A_x0042_ 1 2 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SHEET.xml", "/XL/Sheet.XML"})
    void aPartMayBeNamedInAnotherCase(String target) throws IOException {
        Map<String, String> parts = parts("weight", ONE_CLIENT);
        replace(parts, "xl/_rels/workbook.xml.rels", "/xl/sheet.xml", target);

        assertThat(spell(read(zip(parts)))).isEqualTo("a 1 2 3");
    }
}
