package org.invloc.internal.gis.shapefile;

import static java.util.Map.entry;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.invloc.formats.spi.FormatInput;

/**
 * Decodes the text of a .dbf file. The user's encoding beats the .cpg file, which beats the table's language driver.
 * Without any, the text must be UTF-8.
 */
final class CodePage {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern ISO = Pattern.compile("(?:ISO)?8859(\\d{1,2})");
    private static final Pattern NUMBERED = Pattern.compile("(?:ANSI|OEM|CP|IBM|MS|WIN|WINDOWS)?(\\d{3,5})");

    /** No western word has so many accented letters on end, and most words of other scripts do. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("\\P{ASCII}{4}");

    /** The driver for "ANSI", under which GDAL writes western text, and other programs whatever their system uses. */
    private static final int ANSI = 0x57;

    /** Code pages, and the language drivers that stand for each. */
    private static final Map<Integer, List<Integer>> DRIVERS = Map.ofEntries(
            entry(437, List.of(0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B)),
            entry(737, List.of(0x6A, 0x86)),
            entry(850, List.of(0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37)),
            entry(852, List.of(0x1F, 0x22, 0x23, 0x40, 0x64, 0x87)),
            entry(857, List.of(0x6B, 0x88)),
            entry(860, List.of(0x24)),
            entry(861, List.of(0x67)),
            entry(863, List.of(0x1C, 0x6C)),
            entry(865, List.of(0x08, 0x17, 0x66)),
            entry(866, List.of(0x26, 0x65)),
            entry(874, List.of(0x50, 0x7C)),
            entry(932, List.of(0x13, 0x7B)),
            entry(936, List.of(0x4D, 0x7A)),
            entry(949, List.of(0x4E, 0x79)),
            entry(950, List.of(0x4F, 0x78)),
            entry(1250, List.of(0xC8)),
            entry(1251, List.of(0xC9)),
            entry(1252, List.of(0x03, 0x58, 0x59)),
            entry(1253, List.of(0xCB)),
            entry(1254, List.of(0xCA)),
            entry(1255, List.of(0x7D)),
            entry(1256, List.of(0x7E)),
            entry(1257, List.of(0xCC)),
            entry(10000, List.of(0x04)),
            entry(10007, List.of(0x96)),
            entry(10029, List.of(0x97)));

    /** Numbers that Java does not know, and names under which programs write Windows' larger sets of characters. */
    private static final Map<String, String> ALIASES = Map.ofEntries(
            entry("UTF8", "UTF-8"),
            entry("65001", "UTF-8"),
            entry("10000", "x-MacRoman"),
            entry("10007", "x-MacCyrillic"),
            entry("10029", "x-MacCentralEurope"),
            entry("20866", "KOI8-R"),
            entry("21866", "KOI8-U"),
            entry("54936", "GB18030"),
            entry("GB2312", "GBK"),
            entry("SJIS", "windows-31j"),
            entry("SHIFTJIS", "windows-31j"),
            entry("EUCKR", "windows-949"),
            entry("BIG5", "windows-950"));

    /** Windows numbers the parts of ISO 8859 from here. */
    private static final int ISO_NUMBERS = 28590;

    private final FormatInput input;
    private final Optional<Charset> declared;
    private final boolean mayBeWestern;

    CodePage(String cpg, int driver, FormatInput input) {
        this.input = input;
        declared = input.encoding().or(() -> cpg.isEmpty() ? ofDriver(driver) : named(cpg));
        mayBeWestern = cpg.isEmpty() && driver == ANSI;
    }

    /** Returns a field's text, which ends at its first NUL, without the blanks that pad it. */
    String decode(byte[] bytes, int from, int width) {
        int length = 0;
        boolean isAscii = true;
        for (; length < width && bytes[from + length] != 0; length++) {
            isAscii &= bytes[from + length] > 0;
        }
        if (isAscii) {
            return new String(bytes, from, length, StandardCharsets.US_ASCII).strip();
        }
        ByteBuffer field = ByteBuffer.wrap(bytes, from, length);
        return decodeForCertain(field, length == width)
                .orElseThrow(() -> input.error("the text \""
                        + StandardCharsets.US_ASCII.decode(field).toString().strip() + "\" in the .dbf is not "
                        + declared.map(Charset::name).orElse("UTF-8, and the shapefile names no known encoding")
                        + ". Give the right one, as in `encoding windows-1252` or `encoding utf-8`."))
                .strip();
    }

    private Optional<String> decodeForCertain(ByteBuffer field, boolean isFull) {
        Optional<String> unicode = decode(field, StandardCharsets.UTF_8, false);
        if (declared.isEmpty()) {
            return unicode.isPresent() || !mayBeWestern
                    ? unicode
                    : decode(field, WESTERN, false)
                            .filter(text -> !OTHER_SCRIPT.matcher(text).find());
        }
        // Western text is never valid UTF-8 by chance, so such a file names the wrong encoding.
        boolean isWestern = declared.get().equals(WESTERN) || declared.get().equals(StandardCharsets.ISO_8859_1);
        return isWestern && unicode.isPresent() && input.encoding().isEmpty()
                ? Optional.empty()
                : decode(field, declared.get(), isFull);
    }

    /** Takes whether the field's end may have cut a character in two, which is then left out. */
    private static Optional<String> decode(ByteBuffer field, Charset charset, boolean mayBeCut) {
        CharBuffer text = CharBuffer.allocate(2 * field.remaining());
        return charset.newDecoder().decode(field.duplicate(), text, !mayBeCut).isError()
                ? Optional.empty()
                : Optional.of(text.flip().toString());
    }

    private static Optional<Charset> ofDriver(int driver) {
        return DRIVERS.entrySet().stream()
                .filter(page -> page.getValue().contains(driver))
                .findAny()
                .flatMap(page -> named(page.getKey().toString()));
    }

    /** ESRI's programs write a bare number, such as 1252, 65001 or 88591, where others write a name. */
    private static Optional<Charset> named(String cpg) {
        String key = cpg.toUpperCase(Locale.ROOT).replaceAll("[ _-]", "");
        Matcher iso = ISO.matcher(key);
        Matcher numbered = NUMBERED.matcher(key);
        Stream<String> spellings = Stream.of(ALIASES.getOrDefault(key, cpg));
        if (iso.matches()) {
            spellings = Stream.of("ISO-8859-" + iso.group(1));
        } else if (numbered.matches()) {
            String number = numbered.group(1);
            spellings = Stream.of(
                    ALIASES.getOrDefault(number, "windows-" + number),
                    "cp" + number,
                    "ISO-8859-" + (Integer.parseInt(number) - ISO_NUMBERS));
        }
        return spellings
                .filter(each -> each.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(each))
                .findFirst()
                .map(Charset::forName);
    }
}
