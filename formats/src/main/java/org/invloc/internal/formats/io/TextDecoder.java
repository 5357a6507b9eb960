package org.invloc.internal.formats.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.invloc.api.InvalidInputException;

/** Decodes text by its byte-order mark, or else in the given encoding, and refuses the first line that does not fit. */
public final class TextDecoder extends Reader {
    /** Stands for bytes that do not fit, since a decoder that throws does not say where. Unicode bars it from text. */
    private static final char MISFIT = 0xFFFF;

    private final Charset encoding;
    private final Reader letters;
    private final FileMessages messages;
    private final String remedy;
    private long line = 1;
    private char lastLetter;

    TextDecoder(InputStream in, Charset unlessMarked, FileMessages messages, String remedy) throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setInputStream(in)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        encoding = bytes.hasBOM() ? Charset.forName(bytes.getBOMCharsetName()) : unlessMarked;
        letters = new InputStreamReader(
                bytes,
                encoding.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(MISFIT)));
        this.messages = messages;
        this.remedy = bytes.hasBOM() ? "Its byte-order mark says that it is, so save it again as UTF-8." : remedy;
    }

    /** Decodes a stored configuration. It can name no encoding, and its format allows Windows-1252 beside UTF-8. */
    public static String ofConfiguration(byte[] bytes, String name) throws IOException {
        try {
            return whole(bytes, StandardCharsets.UTF_8, name);
        } catch (InvalidInputException notUtf8) {
            return whole(bytes, Charset.forName("windows-1252"), name);
        }
    }

    private static String whole(byte[] bytes, Charset encoding, String name) throws IOException {
        return IOUtils.toString(new TextDecoder(
                new ByteArrayInputStream(bytes), encoding, new FileMessages(name), "Save it as UTF-8."));
    }

    /** Returns the rest without refusing anything, for bytes that may be no text or may end within a letter. */
    String readUnchecked() throws IOException {
        return IOUtils.toString(letters);
    }

    @Override
    public int read(char[] into, int from, int length) throws IOException {
        int read = letters.read(into, from, length);
        for (int at = from; at < from + read; at++) {
            char letter = into[at];
            // One comparison passes over all but the controls and the misfit, which wraps round to zero.
            if ((char) (letter + 1) <= '\r' + 1) {
                note(letter, at > from ? into[at - 1] : lastLetter);
            }
        }
        lastLetter = read > 0 ? into[from + read - 1] : lastLetter;
        return read;
    }

    private void note(char letter, char previous) {
        if (letter == MISFIT) {
            throw messages.error("line " + line, "the text is not " + encoding + ". " + remedy);
        }
        if (letter == '\r' || (letter == '\n' && previous != '\r')) {
            line++;
        }
    }

    @Override
    public void close() throws IOException {
        letters.close();
    }
}
