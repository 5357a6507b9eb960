package org.invloc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.Documents;
import org.invloc.internal.document.data.Sheets;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.formats.output.CsvWriter;
import org.invloc.internal.formats.output.GeoJsonWriter;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.XlsxWriter;

/**
 * Writes answers about one set of clients in one format. Immutable and thread-safe.
 *
 * <pre>{@code
 * ResultWriter.of(OutputFormat.CSV, clients).write(result, out);
 * }</pre>
 *
 * <p>The bytes are the same on every run and in every locale, but for the time at which a workbook was made.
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
        write(answer, Documents.dataOf(answer, context), out);
    }

    /**
     * Writes the sites of an answer, as {@link #write} does all of it: the chosen set or the target, with places and loads.
     * GeoJSON adds a line to each client. A workbook is the same as that of the answer.
     */
    public void writeSites(Answer answer, OutputStream out) throws IOException {
        write(answer, Documents.dataOf(answer, context).sites(), out);
    }

    private void write(Answer answer, AnswerData data, OutputStream out) throws IOException {
        Members summary = JsonWriter.versioned().putAll(data.summary());
        switch (format) {
            case JSON -> JsonWriter.write(summary.putAll(data.lists()), out);
            case CSV -> CsvWriter.write(data.table(), out);
            case GEOJSON -> GeoJsonWriter.write(summary, data.features(), context.clients(), out);
            case XLSX ->
                XlsxWriter.write(
                        Sheets.of(answer, Documents.of(answer, context), Documents.dataOf(answer, context), context),
                        out);
        }
    }
}
