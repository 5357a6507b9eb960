package org.invloc.internal.formats.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.internal.formats.io.ControlCharacters;
import org.invloc.internal.formats.io.FileLimits;
import org.jspecify.annotations.Nullable;

/**
 * Sets Jackson's generator up for Invloc's JSON: each member of the outermost object is on its own line, strings are
 * safe to show on a terminal, and a number that is not finite is {@code null}. Not thread-safe.
 */
public final class JsonWriter implements ValueWriter {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
            .characterEscapes(new TerminalEscapes())
            .build();

    private final JsonGenerator generator;

    public JsonWriter(OutputStream out) throws IOException {
        generator = FACTORY.createGenerator(out).setPrettyPrinter(new LinePerMember());
    }

    /** Opens the outermost object of an answer, which starts with the version of its format. */
    public void beginAnswer() throws IOException {
        beginObject().key("formatVersion").number(FileLimits.FORMAT_VERSION);
    }

    public JsonWriter beginObject() throws IOException {
        generator.writeStartObject();
        return this;
    }

    public void endObject() throws IOException {
        generator.writeEndObject();
    }

    public void beginArray() throws IOException {
        generator.writeStartArray();
    }

    public void endArray() throws IOException {
        generator.writeEndArray();
    }

    public JsonWriter key(String key) throws IOException {
        generator.writeFieldName(key);
        return this;
    }

    @Override
    public void text(@Nullable String text) throws IOException {
        generator.writeString(text);
    }

    public void textOrNull(Optional<String> text) throws IOException {
        text(text.orElse(null));
    }

    public void texts(List<String> texts) throws IOException {
        beginArray();
        for (String text : texts) {
            text(text);
        }
        endArray();
    }

    @Override
    public void number(double number) throws IOException {
        if (Double.isFinite(number)) {
            generator.writeNumber(NumberSpeller.spell(number));
        } else {
            nothing();
        }
    }

    public void numbers(Values numbers) throws IOException {
        beginArray();
        for (int i = 0; i < numbers.size(); i++) {
            number(numbers.get(i));
        }
        endArray();
    }

    @Override
    public void truth(boolean truth) throws IOException {
        generator.writeBoolean(truth);
    }

    void nothing() throws IOException {
        generator.writeNull();
    }

    public void warnings(List<Warning> warnings) throws IOException {
        key("warnings").beginArray();
        for (Warning warning : warnings) {
            beginObject();
            key("code").text(warning.code());
            key("message").text(warning.message());
            endObject();
        }
        endArray();
    }

    /** Flushes the stream, and leaves it open. */
    public void flush() throws IOException {
        generator.flush();
    }

    /** Starts a line for each member of the outermost object, and for each object in its lists. */
    private static final class LinePerMember extends MinimalPrettyPrinter {
        private static int depth(JsonGenerator json) {
            return json.getOutputContext().getNestingDepth();
        }

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            json.writeRaw(
                    depth(json) == 3 && json.getOutputContext().getParent().inArray() ? "\n    {" : "{");
        }

        @Override
        public void beforeObjectEntries(JsonGenerator json) throws IOException {
            if (depth(json) == 1) {
                json.writeRaw("\n  ");
            }
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(',');
            beforeObjectEntries(json);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(depth(json) == 1 ? ": " : ":");
        }

        @Override
        public void writeEndObject(JsonGenerator json, int members) throws IOException {
            json.writeRaw(depth(json) == 1 ? "\n}\n" : "}");
        }
    }

    /** Escapes all {@link ControlCharacters}, of which JSON itself requires only those below the space. */
    private static final class TerminalEscapes extends CharacterEscapes {
        private static final char DELETE = 0x7f;

        private final int[] asciiCodes = standardAsciiEscapesForJSON();

        TerminalEscapes() {
            asciiCodes[DELETE] = ESCAPE_STANDARD;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return asciiCodes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int letter) {
            // Jackson asks about each half of a surrogate pair, and itself escapes one that stands alone.
            return ControlCharacters.includes(letter) && !Character.isSurrogate((char) letter)
                    ? new SerializedString(ControlCharacters.escape(Character.toString(letter)))
                    : null;
        }
    }
}
