package org.invloc.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.Documents;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SmallPrint;
import org.invloc.internal.report.html.DrawingJson;
import org.invloc.internal.report.html.PageAssets;

/**
 * Writes an answer as one HTML page that works offline, or as a fragment of another page. Immutable and thread-safe.
 *
 * <pre>{@code
 * Report.of(clients).title("stores.csv").write(result, out);
 * }</pre>
 *
 * <p>A page stays under 5 MB whatever its input, and says what it left out. Ids, titles and messages are shown as text,
 * never read as markup. The same input gives the same bytes.
 */
public final class Report {
    private static final String TEMPLATES = "org.invloc.internal.report.templates";

    private final AnswerContext context;
    private final String title;

    private Report(AnswerContext context, String title) {
        this.context = context;
        this.title = title;
    }

    /** Starts a report on the clients that were solved, with their weights before any change. */
    public static Report of(Clients clients) {
        return of(AnswerContext.of(clients));
    }

    /**
     * Starts a report that knows more than the clients, such as warnings about the input.
     */
    public static Report of(AnswerContext context) {
        return new Report(context, "");
    }

    /** Returns a report that names the clients' source, usually their file. */
    public Report title(String title) {
        return new Report(context, Names.message(title));
    }

    /**
     * Writes the page in UTF-8, and flushes the stream without closing it.
     *
     * @throws org.invloc.api.InvalidInputException if the answer is for another number of clients
     * @throws IOException if the stream fails
     */
    public void write(Answer answer, OutputStream out) throws IOException {
        Document document = Documents.of(answer, context);
        Drawing drawing = document.drawing();
        String fragment = fragment(answer, document, drawing, DrawingJson.FOR_PAGE);
        PageAssets assets = PageAssets.load(drawing.isGeographic());
        String page = render("page.jte", Map.of("assets", assets, "title", title, "fragment", fragment));
        out.write(page.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /**
     * Returns the answer as one HTML element, for a page that loads {@link #style} and {@link #script}. There
     * {@code invloc.mount(parent)} draws its map and charts.
     *
     * @throws org.invloc.api.InvalidInputException if the answer is for another number of clients
     */
    public String fragment(Answer answer) {
        Document document = Documents.of(answer, context);
        return fragment(answer, document, document.drawing(), DrawingJson.FOR_HOST);
    }

    /** Returns a {@link #fragment} with only the map of the clients, to show before there is an answer. */
    public String clientsFragment() {
        Drawing drawing = Documents.clientsOf(context);
        return render(
                "clients.jte", Map.of("hasMap", drawing.has("clients"), "json", DrawingJson.FOR_HOST.of(drawing)));
    }

    /** Returns the style sheet of fragments, which touches nothing else on their page. */
    public static String style() {
        return PageAssets.documentStyle();
    }

    /** Returns the script of fragments, which defines {@code invloc.mount} and {@code invloc.createMap}. */
    public static String script() {
        return PageAssets.hostScript();
    }

    private String fragment(Answer answer, Document document, Drawing drawing, DrawingJson json) {
        return render(
                "document.jte",
                Map.of(
                        "document",
                        document,
                        "tables",
                        Documents.searchableTables(document, context),
                        "drawing",
                        drawing,
                        "json",
                        json.of(drawing),
                        "title",
                        title,
                        "credit",
                        SmallPrint.credit(context),
                        "warnings",
                        SmallPrint.warnings(answer, context)));
    }

    private static String render(String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, Report.class.getClassLoader(), TEMPLATES)
                .render(template, parameters, html);
        return html.toString();
    }
}
