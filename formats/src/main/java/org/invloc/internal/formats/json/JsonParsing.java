package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.apache.commons.io.function.IOFunction;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** Runs Jackson's parser on a file within the {@link FileLimits}, and words its complaints. */
public final class JsonParsing {

    /** Holds the factory, so that Jackson is not loaded merely to tell that a file is no JSON. */
    private static final class Parsers {
        static final JsonFactory FACTORY = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(FileLimits.DEPTH)
                        .maxStringLength(FileLimits.LINE_BYTES)
                        .maxNumberLength(FileLimits.NUMBER_LENGTH)
                        .build())
                .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                // RFC 8142 starts each feature with a record separator.
                .enable(JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
                // Python writes NaN for a missing value. It is refused only in a property that is used.
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();

        private Parsers() {}
    }

    private JsonParsing() {}

    /** A table too may start with a bracket, as in "[id],[x],[y]", so what follows it counts. */
    public static boolean isJson(String start) {
        // Java counts the record separator of RFC 8142 as white space.
        String text = start.stripLeading();
        if (text.startsWith("//")) {
            text = text.substring(text.indexOf('\n') + 1).stripLeading();
        }
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return false;
        }
        String inside = text.substring(1).stripLeading();
        return inside.isEmpty() || (text.startsWith("{") ? "\"'}/" : "{[]-0123456789").indexOf(inside.charAt(0)) >= 0;
    }

    /** Returns a parser of the file's start. */
    static JsonParser sample(OpenFile file) throws IOException {
        return Parsers.FACTORY.createParser(file.text().sample());
    }

    public static <T> T read(OpenFile file, IOFunction<JsonParser, T> parsing) throws IOException {
        FileMessages messages = file.messages();
        try (JsonParser json = Parsers.FACTORY.createParser(file.text().reader())) {
            try {
                return parsing.apply(json);
            } catch (StreamConstraintsException e) {
                throw messages.error(
                        line(json),
                        "the JSON exceeds a limit: " + FileLimits.DEPTH + " levels of nesting, "
                                + FileLimits.LINE_LENGTH + " in a string, or " + FileLimits.NUMBER_LENGTH
                                + " digits in a number. Remove what is not needed.");
            } catch (JsonProcessingException e) {
                throw messages.error(
                        line(json),
                        "the JSON is broken or cut short at character "
                                + json.currentLocation().getColumnNr() + " (" + reason(e)
                                + "). Correct it, or export it again.");
            }
        }
    }

    /** Returns the parser's place, for a message. */
    public static String line(JsonParser json) {
        return "line " + json.currentLocation().getLineNr();
    }

    /** Returns Jackson's complaint without its advice to programmers. */
    private static String reason(JsonProcessingException fault) {
        return String.valueOf(fault.getOriginalMessage())
                .split(": | \\(for | \\(start ", -1)[0]
                .replace("'\"'", "quote");
    }
}
