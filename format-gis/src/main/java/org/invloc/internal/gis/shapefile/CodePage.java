package org.invloc.internal.gis.shapefile;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.formats.spi.FormatInput;
import org.jspecify.annotations.Nullable;

/** Decodes the text of a .dbf file. The user's encoding beats the .cpg file, which beats the table's own language byte. */
final class CodePage {
    private static final Pattern ISO = Pattern.compile("(?:ISO)?[ _-]?8859[ _-]?(\\d{1,2})");
    private static final Pattern NUMBERED = Pattern.compile("(?:ANSI|OEM|CP|WINDOWS)?[ _-]?(\\d{3,5})");

    /** Language bytes and their code pages. 0x57 is left out, since programs write it whatever the text is in. */
    private static final Map<Integer, String> LANGUAGES = Map.ofEntries(
            Map.entry(0x01, "437"),
            Map.entry(0x02, "850"),
            Map.entry(0x03, "1252"),
            Map.entry(0x13, "932"),
            Map.entry(0x26, "866"),
            Map.entry(0x4D, "936"),
            Map.entry(0x4E, "949"),
            Map.entry(0x4F, "950"),
            Map.entry(0x50, "874"),
            Map.entry(0x64, "852"),
            Map.entry(0x65, "866"),
            Map.entry(0xC8, "1250"),
            Map.entry(0xC9, "1251"),
            Map.entry(0xCA, "1254"),
            Map.entry(0xCB, "1253"),
            Map.entry(0xCC, "1257"));

    private static final char REPLACEMENT = 0xFFFD;

    private final FormatInput input;
    private final @Nullable Charset known;

    CodePage(String cpg, int language, FormatInput input) {
        this.input = input;
        known = input.encoding()
                .or(() -> named(cpg))
                .or(() -> named(LANGUAGES.getOrDefault(language, "")))
                .orElse(null);
    }

    /** Returns a field's text, which ends at its first NUL, without the blanks that pad it. */
    String decode(byte[] bytes, int from, int width) {
        int length = 0;
        while (length < width && bytes[from + length] != 0) {
            length++;
        }
        String text = new String(bytes, from, length, known != null ? known : StandardCharsets.UTF_8).strip();
        if (known != null || text.indexOf(REPLACEMENT) < 0) {
            return text;
        }
        input.warn(
                "encoding-assumed",
                "no .cpg file names the encoding, so text that is not UTF-8 was read as Windows-1252."
                        + " If names look wrong, give `encoding`.");
        return new String(bytes, from, length, Charset.forName("windows-1252")).strip();
    }

    /** ESRI's programs write a bare number, such as 1252, 65001 or 88591, where others write a name. */
    private static Optional<Charset> named(String cpg) {
        String name = cpg.toUpperCase(Locale.ROOT);
        Matcher iso = ISO.matcher(name);
        Matcher numbered = NUMBERED.matcher(name);
        List<String> spellings = List.of(name);
        if (iso.matches()) {
            spellings = List.of("ISO-8859-" + iso.group(1));
        } else if (numbered.matches()) {
            String number = numbered.group(1);
            spellings = number.equals("65001") ? List.of("UTF-8") : List.of("windows-" + number, "cp" + number);
        }
        return spellings.stream()
                .filter(each -> each.matches("[\\p{Alnum}][\\w-]*") && Charset.isSupported(each))
                .findFirst()
                .map(Charset::forName);
    }
}
