package org.invloc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Location;
import org.invloc.api.Result;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;

/**
 * Writes answers in one format. The bytes are the same on every run and in every locale. Each method buffers, flushes
 * the stream and leaves it open, and lists the warnings about the input before the answer's own; a CSV file has no room
 * for either. Immutable and thread-safe.
 */
public final class ResultWriter {
    private final OutputFormat format;

    private ResultWriter(OutputFormat format) {
        this.format = format;
    }

    /** Returns the writer of a format. */
    public static ResultWriter of(OutputFormat format) {
        return new ResultWriter(Objects.requireNonNull(format));
    }

    /** Writes an inverse problem's result. If it has no weights, CSV and GeoJSON leave the new weights empty. */
    public void write(Result result, Clients clients, List<Warning> inputWarnings, OutputStream out)
            throws IOException {
        TextSink sink = new TextSink(out);
        layout(clients, inputWarnings, sink).write(result);
        sink.flush();
    }

    /** Writes the best site. */
    public void write(Location location, Clients clients, List<Warning> inputWarnings, OutputStream out)
            throws IOException {
        TextSink sink = new TextSink(out);
        layout(clients, inputWarnings, sink).write(location);
        sink.flush();
    }

    /** Writes a verdict on given weights. */
    public void write(Verdict verdict, Clients clients, List<Warning> inputWarnings, OutputStream out)
            throws IOException {
        TextSink sink = new TextSink(out);
        layout(clients, inputWarnings, sink).write(verdict);
        sink.flush();
    }

    /** Writes the sites of a cost map, cheapest first. */
    public void write(CostMap map, Clients clients, List<Warning> inputWarnings, OutputStream out) throws IOException {
        TextSink sink = new TextSink(out);
        layout(clients, inputWarnings, sink).write(map);
        sink.flush();
    }

    private Layout layout(Clients clients, List<Warning> inputWarnings, TextSink sink) {
        if (format == OutputFormat.CSV) {
            return new CsvLayout(clients, sink);
        }
        return format == OutputFormat.JSON
                ? new JsonLayout(clients, inputWarnings, sink)
                : new GeoJsonLayout(clients, inputWarnings, sink);
    }
}
