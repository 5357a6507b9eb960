package org.invloc.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.MoveResult;
import org.invloc.api.Result;
import org.invloc.api.SettingNames;
import org.invloc.api.TradeOff;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.internal.formats.output.CsvWriter;
import org.invloc.internal.formats.output.GeoJsonWriter;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.answers.AnswerContext;
import org.invloc.internal.formats.output.answers.AnswerLayout;
import org.invloc.internal.formats.output.answers.CostMapLayout;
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
    private final AnswerContext context;

    private ResultWriter(OutputFormat format, AnswerContext context) {
        this.format = Objects.requireNonNull(format);
        this.context = context;
    }

    /** Returns a writer for the clients that were solved, with their weights before any change. */
    public static ResultWriter of(OutputFormat format, Clients clients) {
        return new ResultWriter(format, new AnswerContext(clients, List.of(), setting -> "`" + setting + "`"));
    }

    /** Returns a writer that lists these warnings about the input before the answer's own. CSV has room for neither. */
    public ResultWriter warnings(List<Warning> inputWarnings) {
        return new ResultWriter(
                format, new AnswerContext(context.clients(), List.copyOf(inputWarnings), context.settingWording()));
    }

    /**
     * Returns a writer that {@linkplain SettingNames#reword rewords} the settings which messages name.
     *
     * @since 1.1
     */
    public ResultWriter settingNames(UnaryOperator<String> wording) {
        return new ResultWriter(format, new AnswerContext(context.clients(), context.inputWarnings(), wording));
    }

    /**
     * Writes an inverse problem's result. If it has no weights, CSV and GeoJSON leave the new weights empty.
     *
     * @throws InvalidInputException if the result does not have one weight for each client
     */
    public void write(Result result, OutputStream out) throws IOException {
        write(new ResultLayout(context, result), out);
    }

    /** Writes the best site. For a set of sites, CSV and GeoJSON list the clients with the site that serves each. */
    public void write(Location location, OutputStream out) throws IOException {
        write(new LocationLayout(context, location), out);
    }

    /** Writes a verdict on given weights. */
    public void write(Verdict verdict, OutputStream out) throws IOException {
        write(new VerdictLayout(context, verdict), out);
    }

    /** Writes the sites of a cost map, cheapest first. */
    public void write(CostMap map, OutputStream out) throws IOException {
        write(new CostMapLayout(context, map), out);
    }

    /**
     * Writes the cost of each share.
     *
     * @since 1.1
     */
    public void write(TradeOff curve, OutputStream out) throws IOException {
        write(new TradeOffLayout(context, curve), out);
    }

    /**
     * Writes the clients' new places, or at a limit the best that were found.
     *
     * @throws InvalidInputException if the result is for another number of clients
     * @since 1.1
     */
    public void write(MoveResult result, OutputStream out) throws IOException {
        write(new MoveLayout(context, result), out);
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
        GeoJsonWriter geoJson = new GeoJsonWriter(json, context.clients().isGeographic());
        geoJson.beginCollection();
        json.key("invloc").beginAnswer();
        answer.summary(json);
        json.endObject();
        geoJson.endCollection(answer.features());
        json.flush();
    }
}
