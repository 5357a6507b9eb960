package org.invloc.internal.server.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.HttpStatus;
import org.invloc.internal.report.html.PageAssets;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.HttpRefusal;
import org.invloc.internal.server.http.Route;

/** The page with its scripts, styles and examples. They need no token, since they hold nothing of a user's. */
public final class PageFiles {
    /** The page runs only its own scripts, and reaches no other host but for street tiles. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src 'self' data: https://tile.openstreetmap.org; base-uri 'none'; form-action 'none';"
            + " frame-ancestors 'none'";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html", "js", "text/javascript", "css", "text/css", "csv", "text/csv", "svg", "image/svg+xml");

    private PageFiles() {}

    public static List<Route> routes() {
        return List.of(
                Route.of("GET", "/", exchange -> send("index", "html", exchange)),
                // A name has no dot, so it cannot leave the folder.
                Route.of(
                        "GET",
                        "/workbench/((?:[a-z]+/)*[\\w-]+)\\.(js|css|csv|svg)",
                        exchange -> send(exchange.part(1), exchange.part(2), exchange)),
                Route.of("GET", "/report\\.(js|css)", PageFiles::sendOfReport));
    }

    private static void send(String name, String extension, Exchange exchange) throws IOException {
        try (InputStream file = PageFiles.class.getResourceAsStream(name + "." + extension)) {
            if (file == null) {
                throw new HttpRefusal(HttpStatus.NOT_FOUND_404, "The workbench has no such file.");
            }
            exchange.header("Content-Security-Policy", POLICY).send(typeOf(extension), file::transferTo);
        }
    }

    private static void sendOfReport(Exchange exchange) throws IOException {
        String text = exchange.part(1).equals("js") ? PageAssets.hostScript() : PageAssets.documentStyle();
        exchange.send(typeOf(exchange.part(1)), out -> out.write(text.getBytes(UTF_8)));
    }

    private static String typeOf(String extension) {
        return Objects.requireNonNull(TYPES.get(extension)) + "; charset=utf-8";
    }
}
