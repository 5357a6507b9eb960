package org.invloc.internal.formats.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns text in a known encoding into UTF-8. */
final class Utf8Transcoder extends InputStream {
    private static final int CHUNK = 1 << 13;

    private final Reader reader;
    private final Charset encoding;
    private final FileMessages messages;
    private final char[] letters = new char[CHUNK + 1];
    private InputStream pending = InputStream.nullInputStream();

    Utf8Transcoder(InputStream in, Charset encoding, FileMessages messages) {
        reader = new InputStreamReader(in, encoding.newDecoder());
        this.encoding = encoding;
        this.messages = messages;
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? pending.read() : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        return length == 0 ? 0 : hasMore() ? pending.read(into, from, length) : -1;
    }

    private boolean hasMore() throws IOException {
        if (pending.available() > 0) {
            return true;
        }
        try {
            int count = reader.read(letters, 0, CHUNK);
            if (count < 0) {
                return false;
            }
            if (Character.isHighSurrogate(letters[count - 1])) {
                count += Math.max(0, reader.read(letters, count, 1));
            }
            pending = new ByteArrayInputStream(new String(letters, 0, count).getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (CharacterCodingException e) {
            throw messages.error("the text is not valid " + encoding
                    + ". Save it again as UTF-8, or name its encoding with `encoding`.");
        }
    }
}
