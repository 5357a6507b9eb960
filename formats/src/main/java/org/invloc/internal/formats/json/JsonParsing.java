package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** Runs Jackson's parser on a file within the {@link FileLimits}, and words its complaints. */
public final class JsonParsing {
    /** What is done with the parser. */
    @FunctionalInterface
    public interface Parsing<T> {
        T from(JsonParser json) throws IOException;
    }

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

    public static boolean isJson(String start) {
        return JsonFormat.startsJson(start);
    }

    /** Returns a parser of the file's start. */
    static JsonParser sample(OpenFile file) throws IOException {
        return Parsers.FACTORY.createParser(file.text().sample());
    }

    public static <T> T read(OpenFile file, Parsing<T> parsing) throws IOException {
        FileMessages messages = file.messages();
        try (JsonParser json = Parsers.FACTORY.createParser(file.text().reader())) {
            try {
                return parsing.from(json);
            } catch (StreamConstraintsException e) {
                throw messages.error(
                        "line " + json.currentLocation().getLineNr(),
                        "the JSON exceeds a limit: " + FileLimits.DEPTH + " levels of nesting, "
                                + (FileLimits.LINE_BYTES >> 20) + " MiB in a string, or " + FileLimits.NUMBER_LENGTH
                                + " digits in a number. Remove what is not needed.");
            } catch (JsonProcessingException e) {
                throw messages.error(
                        "line " + json.currentLocation().getLineNr(),
                        "the JSON is broken or cut short at character "
                                + json.currentLocation().getColumnNr() + " (" + reason(e)
                                + "). Correct it, or export it again.");
            }
        }
    }

    /** Returns Jackson's complaint without its advice to programmers. */
    private static String reason(JsonProcessingException fault) {
        return String.valueOf(fault.getOriginalMessage())
                .split(": | \\(for | \\(start ", -1)[0]
                .replace("'\"'", "quote");
    }
}
