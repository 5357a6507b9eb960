package org.invloc.internal.server.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.Route;

/** Holds the page's own JSON, unread, so that a reload or another tab finds everything again. Thread-safe. */
public final class PageSession {
    private static final String PATH = "/api/workbench/session";
    private static final int LARGEST = 8 << 20;

    private volatile String json = "{}";

    public List<Route> routes() {
        return List.of(Route.of("GET", PATH, this::send), Route.of("PUT", PATH, this::receive));
    }

    private void send(Exchange exchange) throws IOException {
        exchange.send(Exchange.JSON, out -> out.write(json.getBytes(UTF_8)));
    }

    private void receive(Exchange exchange) throws IOException {
        json = new String(exchange.content(LARGEST, "The session is over 8 MB. Unpin some answers."), UTF_8);
        exchange.send(new Members());
    }
}
