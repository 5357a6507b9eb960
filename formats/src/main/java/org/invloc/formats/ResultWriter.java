package org.invloc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Result;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.internal.formats.TextSink;

/**
 * Writes answers about one set of clients in one format. Immutable and thread-safe.
 *
 * <pre>{@code
 * ResultWriter.of(OutputFormat.CSV, clients).write(result, out);
 * }</pre>
 *
 * <p>The bytes are the same on every run and in every locale. Each method buffers, flushes the stream and leaves it
 * open.
 */
public final class ResultWriter {
    private final OutputFormat format;
    private final Clients clients;
    private final List<Warning> inputWarnings;

    private ResultWriter(OutputFormat format, Clients clients, List<Warning> inputWarnings) {
        this.format = Objects.requireNonNull(format);
        this.clients = clients;
        this.inputWarnings = List.copyOf(inputWarnings);
    }

    /** Returns a writer for the clients that were solved, with their weights before any change. */
    public static ResultWriter of(OutputFormat format, Clients clients) {
        return new ResultWriter(format, clients, List.of());
    }

    /** Returns a writer that lists these warnings about the input before the answer's own. CSV has room for neither. */
    public ResultWriter warnings(List<Warning> inputWarnings) {
        return new ResultWriter(format, clients, inputWarnings);
    }

    /**
     * Writes an inverse problem's result. If it has no weights, CSV and GeoJSON leave the new weights empty.
     *
     * @throws InvalidInputException if the result does not have one weight for each client
     */
    public void write(Result result, OutputStream out) throws IOException {
        if (result instanceof Result.Solved solved && solved.weights().size() != clients.size()) {
            throw new InvalidInputException("The result has " + solved.weights().size() + " weights, but there are "
                    + clients.size() + " clients. Give the writer the clients that were solved.");
        }
        TextSink sink = new TextSink(out);
        layout(sink).write(result);
        sink.flush();
    }

    /** Writes the best site. */
    public void write(Location location, OutputStream out) throws IOException {
        TextSink sink = new TextSink(out);
        layout(sink).write(location);
        sink.flush();
    }

    /** Writes a verdict on given weights. */
    public void write(Verdict verdict, OutputStream out) throws IOException {
        TextSink sink = new TextSink(out);
        layout(sink).write(verdict);
        sink.flush();
    }

    /** Writes the sites of a cost map, cheapest first. */
    public void write(CostMap map, OutputStream out) throws IOException {
        TextSink sink = new TextSink(out);
        layout(sink).write(map);
        sink.flush();
    }

    private Layout layout(TextSink sink) {
        if (format == OutputFormat.CSV) {
            return new CsvLayout(clients, sink);
        }
        return format == OutputFormat.JSON
                ? new JsonLayout(clients, inputWarnings, sink)
                : new GeoJsonLayout(clients, inputWarnings, sink);
    }
}
