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
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Values;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.formats.io.ControlCharacters;
import org.invloc.internal.formats.numbers.NumberSpeller;
import org.jspecify.annotations.Nullable;

/**
 * Writes members as Invloc's JSON: each member of the outermost object is on its own line, strings are safe to show on
 * a terminal, and what does not exist is {@code null}.
 */
public final class JsonWriter {
    /** The version that is written, and the latest that is read. */
    public static final int FORMAT_VERSION = 1;

    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
            .characterEscapes(new TerminalEscapes())
            .build();

    private JsonWriter() {}

    /** Starts the members of an answer with the version of their format. */
    public static Members versioned() {
        return new Members().put("formatVersion", FORMAT_VERSION);
    }

    /** Writes one object, flushes the stream and leaves it open. */
    public static void write(Members members, OutputStream out) throws IOException {
        JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(new LinePerMember());
        writeValue(members, json);
        json.flush();
    }

    private static void writeValue(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof BigDecimal written) {
            json.writeNumber(NumberSpeller.spell(written));
        } else if (value instanceof Number number) {
            writeNumber(number.doubleValue(), json);
        } else if (value instanceof Members members) {
            json.writeStartObject();
            for (Map.Entry<String, Object> member : members.asMap().entrySet()) {
                json.writeFieldName(member.getKey());
                writeValue(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Values numbers) {
            writeValue(Members.each(numbers.size(), numbers::get), json);
        } else if (value instanceof Optional<?> optional) {
            writeValue(optional.orElse(null), json);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                writeValue(element, json);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    private static void writeNumber(double number, JsonGenerator json) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(NumberSpeller.spell(number));
        } else {
            json.writeNull();
        }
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
