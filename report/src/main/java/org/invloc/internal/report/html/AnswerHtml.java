package org.invloc.internal.report.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;
import org.invloc.api.Answer;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.Documents;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SmallPrint;

/**
 * Fills the templates, for a whole page or for a part of the workbench's.
 *
 * @param title names the clients' source, or is empty
 */
public record AnswerHtml(AnswerContext context, String title) {
    private static final String TEMPLATES = "org.invloc.internal.report.templates";

    /** Cuts a long title short. */
    public AnswerHtml {
        title = Names.message(title);
    }

    /** Returns a page that needs no other file. */
    public String page(Answer answer) {
        Document document = Documents.of(answer, context);
        Drawing drawing = document.drawing();
        String fragment = fragment(answer, document, drawing, DrawingJson.FOR_PAGE);
        PageAssets assets = PageAssets.load(drawing.isGeographic());
        return render("page.jte", Map.of("assets", assets, "title", title, "fragment", fragment));
    }

    /**
     * Returns the answer as one element, for a page that loads {@link PageAssets#documentStyle} and {@link
     * PageAssets#hostScript}. There {@code invloc.mount(parent)} draws its map and charts.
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
                        SmallPrint.credit(context).orElse(""),
                        "warnings",
                        SmallPrint.warnings(answer, context)));
    }

    private static String render(String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, AnswerHtml.class.getClassLoader(), TEMPLATES)
                .render(template, parameters, html);
        return html.toString();
    }
}
