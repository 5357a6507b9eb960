package org.invloc.internal.server.api;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.invloc.document.AnswerContext;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.HttpRefusal;
import org.invloc.internal.server.http.Route;
import org.invloc.report.Report;

/** The latest answers for as long as memory allows, and the pinned ones for good, in every format. Thread-safe. */
public final class KeptAnswers {
    private static final int LATEST = 32;
    private static final int MOST_PINNED = 32;

    private final Cache<String, KeptAnswer> latest = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(LATEST)
            .softValues()
            .build();
    private final Map<String, KeptAnswer> pinned = new HashMap<>();
    private final Solves solves;

    public KeptAnswers(Solves solves) {
        this.solves = solves;
    }

    public List<Route> routes() {
        return List.of(
                Route.of("GET", "/api/answers/(\\w+)\\.(json|csv|geojson|xlsx)", this::sendData),
                Route.of("GET", "/api/answers/(\\w+)\\.html", this::sendPage),
                Route.of("PUT", "/api/answers/(\\w+)", exchange -> {
                    pin(exchange.part(1));
                    exchange.send(new Members());
                }),
                Route.of("DELETE", "/api/answers/(\\w+)", exchange -> {
                    unpin(exchange.part(1));
                    exchange.send(new Members());
                }));
    }

    /** Returns an answer, or refuses the request if it is not kept. */
    public synchronized KeptAnswer get(String id) {
        KeptAnswer answer = pinned.getOrDefault(id, latest.getIfPresent(id));
        if (answer == null) {
            throw new HttpRefusal(404, "No answer \"" + id + "\" is kept. Ask its question again.");
        }
        return answer;
    }

    /** Returns what a page of the answer needs, which counts as a solve. */
    public AnswerContext pageContext(KeptAnswer kept, Exchange exchange) throws IOException {
        return solves.run(exchange, progress -> kept.pageContext().get());
    }

    void add(String id, KeptAnswer answer) {
        latest.put(id, answer);
    }

    private synchronized void pin(String id) {
        if (pinned.size() == MOST_PINNED && !pinned.containsKey(id)) {
            throw new HttpRefusal(409, MOST_PINNED + " answers are pinned, which is the most. Unpin one.");
        }
        pinned.put(id, get(id));
    }

    private synchronized void unpin(String id) {
        add(id, get(id));
        pinned.remove(id);
    }

    private void sendData(Exchange exchange) throws IOException {
        KeptAnswer kept = get(exchange.part(1));
        OutputFormat format = OutputFormat.valueOf(exchange.part(2).toUpperCase(Locale.ROOT));
        String type = switch (format) {
            case JSON -> Exchange.JSON;
            case CSV -> "text/csv; charset=utf-8";
            case GEOJSON -> "application/geo+json";
            case XLSX -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        };
        format.requireRoom(kept.context().clients().size());
        exchange.send(type, out -> ResultWriter.of(format, kept.context()).write(kept.answer(), out));
    }

    private void sendPage(Exchange exchange) throws IOException {
        KeptAnswer kept = get(exchange.part(1));
        Report report = Report.of(pageContext(kept, exchange)).title(kept.title());
        exchange.send("text/html; charset=utf-8", out -> report.write(kept.answer(), out));
    }
}
