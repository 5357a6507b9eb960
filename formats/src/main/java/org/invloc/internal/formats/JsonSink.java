package org.invloc.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.internal.formats.io.FileLimits;

/**
 * Writes JSON with each member of the outermost object on its own line. Strings are safe to show on a terminal, and a
 * number that is not finite is {@code null}.
 *
 * <p>It stands in for Jackson's generator so that JSON and CSV spell numbers alike, through one {@link TextSink}, and
 * so that a run on a plain table need not set up Jackson's factory.
 */
public final class JsonSink {
    private final TextSink sink;
    private int depth;
    private boolean needsComma;
    private boolean inList;

    public JsonSink(TextSink sink) {
        this.sink = sink;
    }

    public JsonSink beginObject() throws IOException {
        return begin('{');
    }

    public JsonSink beginArray() throws IOException {
        return begin('[');
    }

    /** Opens the outermost object of an answer, which starts with the version of its format. */
    public void beginAnswer() throws IOException {
        beginObject().key("formatVersion").number(FileLimits.FORMAT_VERSION);
    }

    public void endObject() throws IOException {
        if (depth == 1) {
            sink.put("\n}\n");
        } else {
            end('}');
        }
    }

    public void endArray() throws IOException {
        end(']');
    }

    public JsonSink key(String key) throws IOException {
        separate();
        if (depth == 1) {
            sink.put("\n  ");
        }
        quote(key);
        sink.put(':');
        if (depth == 1) {
            sink.put(' ');
        }
        needsComma = false;
        return this;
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

    public void textOrNull(Optional<String> text) throws IOException {
        if (text.isPresent()) {
            text(text.get());
        } else {
            nothing();
        }
    }

    public void text(String text) throws IOException {
        separate();
        quote(text);
    }

    public void number(double number) throws IOException {
        separate();
        if (Double.isFinite(number)) {
            sink.number(number);
        } else {
            sink.put("null");
        }
    }

    public void numbers(Values numbers) throws IOException {
        beginArray();
        for (int i = 0; i < numbers.size(); i++) {
            number(numbers.get(i));
        }
        endArray();
    }

    public void truth(boolean truth) throws IOException {
        separate();
        sink.put(truth ? "true" : "false");
    }

    public void nothing() throws IOException {
        number(Double.NaN);
    }

    private JsonSink begin(char bracket) throws IOException {
        separate();
        if (depth == 2 && bracket == '{' && inList) {
            sink.put("\n    ");
        }
        if (depth == 1) {
            inList = bracket == '[';
        }
        sink.put(bracket);
        depth++;
        needsComma = false;
        return this;
    }

    private void end(char bracket) throws IOException {
        sink.put(bracket);
        depth--;
        needsComma = true;
    }

    private void separate() throws IOException {
        if (needsComma) {
            sink.put(',');
        }
        needsComma = true;
    }

    private void quote(String text) throws IOException {
        sink.put('"');
        sink.put(
                isPlain(text)
                        ? text
                        : Controls.escape(text.replace("\\", "\\\\").replace("\"", "\\\"")));
        sink.put('"');
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter < ' ' || letter > '~' || letter == '"' || letter == '\\') {
                return false;
            }
        }
        return true;
    }
}
