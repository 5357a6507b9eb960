package org.invloc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.Documents;
import org.invloc.internal.document.data.AnswerData;
import org.invloc.internal.document.data.Members;
import org.invloc.internal.formats.output.CsvWriter;
import org.invloc.internal.formats.output.GeoJsonWriter;
import org.invloc.internal.formats.output.JsonWriter;

/**
 * Writes answers about one set of clients in one format. Immutable and thread-safe.
 *
 * <pre>{@code
 * ResultWriter.of(OutputFormat.CSV, clients).write(result, out);
 * }</pre>
 *
 * <p>The bytes are the same on every run and in every locale.
 */
public final class ResultWriter {
    private final OutputFormat format;
    private final AnswerContext context;

    private ResultWriter(OutputFormat format, AnswerContext context) {
        this.format = Objects.requireNonNull(format);
        this.context = context;
    }

    /** Returns a writer for the clients that were solved, with their weights before any change. */
    public static ResultWriter of(OutputFormat format, Clients clients) {
        return of(format, AnswerContext.of(clients));
    }

    /**
     * Returns a writer that knows more than the clients, such as warnings about the input. CSV has no room for those.
     *
     * @since 2.0
     */
    public static ResultWriter of(OutputFormat format, AnswerContext context) {
        return new ResultWriter(format, context);
    }

    /**
     * Writes an answer of any kind. It buffers, flushes the stream and leaves it open.
     *
     * @throws org.invloc.api.InvalidInputException if the answer is for another number of clients
     */
    public void write(Answer answer, OutputStream out) throws IOException {
        AnswerData data = Documents.dataOf(answer, context);
        Members summary = JsonWriter.versioned().putAll(data.summary());
        switch (format) {
            case JSON -> JsonWriter.write(summary.putAll(data.lists()), out);
            case CSV -> CsvWriter.write(data.table(), out);
            case GEOJSON -> GeoJsonWriter.write(summary, data.features(), context.clients(), out);
        }
    }
}
