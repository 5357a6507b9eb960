package org.invloc.internal.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text whose start can be looked at before it is read. It is UTF-8, unless a byte-order mark or the user says otherwise. */
public final class TextInput {
    private static final String REMEDY = "Save it as UTF-8, or name its encoding, as in `encoding windows-1252`"
            + " for Western Europe and the Americas.";

    private final PeekedInput bytes;
    private final Charset encoding;
    private final FileMessages messages;
    private final String start;

    public TextInput(PeekedInput bytes, @Nullable Charset given, FileMessages messages) throws IOException {
        this.bytes = bytes;
        this.messages = messages;
        encoding = given == null ? StandardCharsets.UTF_8 : given;
        start = decode(bytes.sample()).readUnchecked();
    }

    public String start() {
        return start;
    }

    /** Returns the start alone, as often as it is asked. */
    public Reader sample() {
        return new StringReader(start);
    }

    /** Returns all the text, once. */
    public Reader reader() throws IOException {
        return decode(bytes.stream());
    }

    /** Tells whether the start holds more control characters than a stray one, apart from runs of NULs as padding. */
    public boolean isBinary() {
        int controls = 0;
        int length = Math.min(start.length(), 1 << 10);
        for (int i = 1; i + 1 < length; i++) {
            boolean padding = start.charAt(i) == 0 && (start.charAt(i - 1) == 0 || start.charAt(i + 1) == 0);
            controls += start.charAt(i) < '\t' && !padding ? 1 : 0;
        }
        return controls > 2 + length / 100 || start.startsWith("\0");
    }

    private TextDecoder decode(InputStream in) throws IOException {
        return new TextDecoder(in, encoding, messages, REMEDY);
    }
}
