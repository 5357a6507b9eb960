package org.invloc.internal.server.api;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.Options;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.study.inputs.IdList;
import org.invloc.study.Question;

/**
 * Reads a JSON object of options as if they had been typed. A list repeats its option, or else is joined by commas; an
 * object gives pairs; and null leaves the option out.
 */
public final class RequestOptions {
    private static final int LARGEST = 1 << 20;
    private static final JsonFactory FACTORY = new JsonFactory();

    private RequestOptions() {}

    /** Reads the request, and refuses what is no option of the question or does not fit one. */
    public static Options read(Exchange exchange, Question question) throws IOException {
        byte[] bytes = exchange.content(LARGEST, "The options are over 1 MB. Send data to POST /api/files.");
        try (JsonParser json = FACTORY.createParser(bytes)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw noObject("");
            }
            Options options = Options.NONE;
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                Option<?> option = question.option(json.currentName());
                for (String text : texts(option, json)) {
                    options = options.withText(option, text);
                }
            }
            if (json.nextToken() != null) {
                throw noObject(", as more follows it");
            }
            return options;
        } catch (JsonProcessingException e) {
            throw noObject(
                    e.getLocation() == null ? "" : " at byte " + e.getLocation().getByteOffset());
        } catch (CharConversionException e) {
            throw noObject(" in UTF-8");
        }
    }

    private static List<String> texts(Option<?> option, JsonParser json) throws IOException {
        List<String> texts = new ArrayList<>();
        JsonToken first = json.nextToken();
        if (first == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                texts.add(scalar(option, json));
            }
            return option.isRepeatable()
                    ? texts
                    : List.of(texts.stream().map(IdList::escape).collect(Collectors.joining(",")));
        }
        if (first == JsonToken.START_OBJECT && option.type().kind() == OptionType.Kind.PAIR) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                json.nextToken();
                texts.add(json.currentName() + "=" + scalar(option, json));
            }
            return texts;
        }
        return first == JsonToken.VALUE_NULL ? texts : List.of(scalar(option, json));
    }

    private static String scalar(Option<?> option, JsonParser json) throws IOException {
        if (!json.currentToken().isScalarValue() || json.currentToken() == JsonToken.VALUE_NULL) {
            throw new InvalidInputException(
                    option + ": the value does not fit. Give " + option.type().remedy() + ".");
        }
        return json.getText();
    }

    private static InvalidInputException noObject(String where) {
        return new InvalidInputException(
                "The request is not one JSON object" + where + ". Send the options as in {\"file\": \"ID\"}.");
    }
}
