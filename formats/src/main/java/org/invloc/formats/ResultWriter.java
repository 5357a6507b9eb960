package org.invloc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Location;
import org.invloc.api.MoveResult;
import org.invloc.api.Result;
import org.invloc.api.TradeOff;
import org.invloc.api.Verdict;
import org.invloc.document.AnswerContext;
import org.invloc.internal.formats.output.CsvWriter;
import org.invloc.internal.formats.output.GeoJsonWriter;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.answers.AnswerLayout;
import org.invloc.internal.formats.output.answers.CostMapLayout;
import org.invloc.internal.formats.output.answers.LayoutContext;
import org.invloc.internal.formats.output.answers.LocationLayout;
import org.invloc.internal.formats.output.answers.MoveLayout;
import org.invloc.internal.formats.output.answers.ResultLayout;
import org.invloc.internal.formats.output.answers.TradeOffLayout;
import org.invloc.internal.formats.output.answers.VerdictLayout;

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
    private final LayoutContext context;

    private ResultWriter(OutputFormat format, AnswerContext context) {
        this.format = Objects.requireNonNull(format);
        this.context = new LayoutContext(context.clients(), context.warnings(), context::worded);
    }

    /** Returns a writer for the clients that were solved, with their weights before any change. */
    public static ResultWriter of(OutputFormat format, Clients clients) {
        return of(format, AnswerContext.of(clients));
    }

    /** Returns a writer that knows more than the clients, such as warnings about the input. */
    public static ResultWriter of(OutputFormat format, AnswerContext context) {
        return new ResultWriter(format, context);
    }

    /** Writes an answer of any kind. */
    public void write(Answer answer, OutputStream out) throws IOException {
        if (answer instanceof Result result) {
            write(new ResultLayout(context, result), out);
        } else if (answer instanceof Location location) {
            write(new LocationLayout(context, location), out);
        } else if (answer instanceof Verdict verdict) {
            write(new VerdictLayout(context, verdict), out);
        } else if (answer instanceof CostMap map) {
            write(new CostMapLayout(context, map), out);
        } else if (answer instanceof TradeOff curve) {
            write(new TradeOffLayout(context, curve), out);
        } else {
            write(new MoveLayout(context, (MoveResult) answer), out);
        }
    }

    private void write(AnswerLayout answer, OutputStream out) throws IOException {
        switch (format) {
            case JSON -> writeJson(answer, new JsonWriter(out));
            case CSV -> CsvWriter.write(answer.table(), out);
            case GEOJSON -> writeGeoJson(answer, new JsonWriter(out));
        }
    }

    private static void writeJson(AnswerLayout answer, JsonWriter json) throws IOException {
        json.beginAnswer();
        answer.summary(json);
        answer.lists(json);
        json.endObject();
        json.flush();
    }

    private void writeGeoJson(AnswerLayout answer, JsonWriter json) throws IOException {
        GeoJsonWriter geoJson = new GeoJsonWriter(json, context.clients());
        geoJson.beginCollection();
        json.key("invloc").beginAnswer();
        answer.summary(json);
        json.endObject();
        geoJson.endCollection(answer.features());
        json.flush();
    }
}
