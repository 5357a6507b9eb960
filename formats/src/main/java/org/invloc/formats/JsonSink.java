package org.invloc.formats;

import java.io.IOException;
import org.invloc.api.Values;
import org.invloc.internal.formats.Controls;

/**
 * Writes JSON with each member of the outermost object on its own line. Strings are safe to show on a terminal, and a
 * number that is not finite is {@code null}.
 */
final class JsonSink {
    private final TextSink sink;
    private int depth;
    private boolean needsComma;
    private boolean inList;

    JsonSink(TextSink sink) {
        this.sink = sink;
    }

    JsonSink beginObject() throws IOException {
        return begin('{');
    }

    JsonSink beginArray() throws IOException {
        return begin('[');
    }

    void endObject() throws IOException {
        if (depth == 1) {
            sink.put("\n}\n");
        } else {
            end('}');
        }
    }

    void endArray() throws IOException {
        end(']');
    }

    JsonSink key(String key) throws IOException {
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

    void text(String text) throws IOException {
        separate();
        quote(text);
    }

    void number(double number) throws IOException {
        separate();
        if (Double.isFinite(number)) {
            sink.number(number);
        } else {
            sink.put("null");
        }
    }

    void numbers(Values numbers) throws IOException {
        beginArray();
        for (int i = 0; i < numbers.size(); i++) {
            number(numbers.get(i));
        }
        endArray();
    }

    void truth(boolean truth) throws IOException {
        separate();
        sink.put(truth ? "true" : "false");
    }

    void nothing() throws IOException {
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
